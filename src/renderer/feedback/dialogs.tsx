import './feedback.css';
import type { ReactNode } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { messages } from '../../shared/messages';
import { focusedElement, setOwner } from '../actions/responders';
import { restoreFocus } from '../selection/source';
import { Boundary } from './Boundary';

interface OpenDialog {
  key: number;
  content: ReactNode;
  cancel: () => void;
}

const useDialogs = create<{ open: OpenDialog[] }>(() => ({ open: [] }));
let nextKey = 0;

/** Shows a modal dialog, and resolves with what it was closed with: nothing, if it was cancelled. */
export function showDialog<Answer = void>(
  render: (close: (answer?: Answer) => void) => ReactNode,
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
      open: [...open, { key, content: render(close), cancel: () => close() }],
    }));
  });
}

/** Says whether none is left open. */
export async function cancelDialogs(): Promise<boolean> {
  for (const dialog of [...useDialogs.getState().open].reverse()) dialog.cancel();
  return Promise.resolve(true);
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
  const answer = await showDialog<boolean>((close) => (
    <Dialog className="dialog" role="alertdialog">
      <Heading slot="title">{title}</Heading>
      <p>{detail}</p>
      {quote && <blockquote dir="auto">{quote}</blockquote>}
      <footer>
        <Button className="button" autoFocus onPress={() => close()}>
          {messages.common.cancel}
        </Button>
        <Button className={`button ${destructive ? 'destructive' : 'primary'}`} onPress={() => close(true)}>
          {confirm}
        </Button>
      </footer>
    </Dialog>
  ));
  return answer === true;
}

/** The window's own actions are on the body, and a dialog's chain goes past it. */
const leaveOutWindow = (element: HTMLElement | null) =>
  void (element && setOwner(element, document.documentElement));

export function DialogStack() {
  return useDialogs().open.map(({ key, content, cancel }) => (
    <ModalOverlay
      key={key}
      ref={leaveOutWindow}
      className="backdrop"
      isOpen
      isDismissable
      onOpenChange={cancel}
    >
      <Modal className="modal floating">
        <Boundary>{content}</Boundary>
      </Modal>
    </ModalOverlay>
  ));
}
