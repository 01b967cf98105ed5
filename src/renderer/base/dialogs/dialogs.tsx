import { type ReactNode, useCallback } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { messages } from '../../../shared/messages';
import { focusedElement, setOwner } from '../actions/responders';
import { restoreFocus } from '../actions/selection-source';
import { Boundary } from '../controls/Boundary';
import { Grabber } from '../controls/Grabber';
import { useLayout } from '../layout/layout';

interface OpenDialog {
  key: number;
  content: ReactNode;
  /** A question or a palette, which is never a sheet. */
  floats: boolean;
  cancel: () => void;
}

const useDialogs = create<{ open: OpenDialog[] }>(() => ({ open: [] }));
let nextKey = 0;

/** Shows a modal dialog, and resolves with what it was closed with: nothing, if it was cancelled. */
export function showDialog<Answer = void>(
  render: (close: (answer?: Answer) => void) => ReactNode,
  { floats = false } = {},
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const key = nextKey++;
    const focusedBefore = focusedElement();
    const close = (answer?: Answer) => {
      // At once, so that whatever follows the answer finds the page able to take the focus.
      flushSync(() =>
        useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.key !== key) })),
      );
      restoreFocus(focusedBefore);
      resolve(answer);
    };
    useDialogs.setState(({ open }) => ({
      open: [...open, { key, content: render(close), floats, cancel: () => close() }],
    }));
  });
}

interface Choice<Answer> {
  title: string;
  answer?: Answer;
  look?: 'primary' | 'destructive';
}

/** The first choice is the safe one, and has the focus. */
function ask<Answer>(title: string, body: ReactNode, choices: Choice<Answer>[]): Promise<Answer | undefined> {
  const render = (close: (answer?: Answer) => void) => (
    <Dialog className="dialog" role="alertdialog">
      <Heading slot="title">{title}</Heading>
      {body}
      <footer>
        {choices.map(({ title: name, answer, look = '' }, index) => (
          <Button
            key={name}
            className={`button ${look}`}
            autoFocus={index === 0}
            onPress={() => close(answer)}
          >
            {name}
          </Button>
        ))}
      </footer>
    </Dialog>
  );
  return showDialog(render, { floats: true });
}

interface Question {
  title: string;
  detail: string;
  /** The user's own text that the question is about. */
  quote?: string;
  confirm: string;
  destructive?: boolean;
}

export async function confirm({ title, detail, quote, confirm, destructive }: Question): Promise<boolean> {
  const body = (
    <>
      <p>{detail}</p>
      {quote && <blockquote dir="auto">{quote}</blockquote>}
    </>
  );
  const yes = { title: confirm, answer: true, look: destructive ? 'destructive' : 'primary' } as const;
  return (await ask(title, body, [{ title: messages.common.cancel }, yes])) === true;
}

const editedFormOf = (key: number) =>
  document.querySelector<HTMLFormElement>(`[data-dialog="${key}"] form[data-edited]`);

/** For a way of closing that may not be meant. It asks first if input would be lost, and says whether the dialog closed. */
async function dismiss({ key, cancel }: OpenDialog): Promise<boolean> {
  const form = editedFormOf(key);
  const { unsaved, keepEditing, discard } = messages.sheets;
  const answer = form
    ? await ask(unsaved, null, [
        { title: keepEditing },
        { title: discard, answer: 'discard' },
        { title: messages.common.save, answer: 'save', look: 'primary' },
      ])
    : 'discard';
  if (answer === 'save') form?.requestSubmit();
  if (answer === 'discard') cancel();
  return !useDialogs.getState().open.some((dialog) => dialog.key === key);
}

/** Says whether none is left open. */
export async function cancelDialogs(): Promise<boolean> {
  for (const dialog of [...useDialogs.getState().open].reverse()) if (!(await dismiss(dialog))) return false;
  return true;
}

/** The window's own actions are on the body, and a dialog's chain goes past it. */
const leaveOutWindow = (element: HTMLElement | null) =>
  void (element && setOwner(element, document.documentElement));

function Frame({ dialog }: { dialog: OpenDialog }) {
  const { key, content, floats, cancel } = dialog;
  const isSheet = useLayout((layout) => layout.panes === 1 && !floats);
  const onDismiss = useCallback(() => void dismiss(dialog), [dialog]);
  const resists = useCallback(() => editedFormOf(key) !== null, [key]);
  return (
    <ModalOverlay
      ref={leaveOutWindow}
      className="backdrop"
      data-dialog={key}
      isOpen
      // On a wide window Escape is the Cancel button, as in any desktop dialog.
      onOpenChange={isSheet ? onDismiss : cancel}
      onClick={({ target, currentTarget }) => target === currentTarget && onDismiss()}
    >
      <Modal className={isSheet ? 'modal floating sheet' : 'modal floating'}>
        <Boundary>{content}</Boundary>
        {isSheet && <Grabber resists={resists} onDismiss={onDismiss} />}
      </Modal>
    </ModalOverlay>
  );
}

export function DialogStack() {
  return useDialogs().open.map((dialog) => <Frame key={dialog.key} dialog={dialog} />);
}
