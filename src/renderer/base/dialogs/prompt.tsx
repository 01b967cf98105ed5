import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { Button, Dialog, Form, Heading } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { Field } from '../controls/Field';
import { mountRef } from '../controls/mount';
import { showDialog } from './dialogs';

interface FormProps {
  title: string;
  confirm: string;
  /** For a form that is most often right as it stands. */
  focusesConfirm?: boolean;
  onCancel: () => void;
  onSubmit: () => void;
  children: ReactNode;
}

/** Marks a form for as long as its fields differ from how they began, so that closing it can ask first. */
const formRef = mountRef((form) => {
  const values = () => JSON.stringify([...form.querySelectorAll('input')].map((input) => input.value));
  const initial = values();
  const mark = () => form.toggleAttribute('data-edited', values() !== initial);
  form.addEventListener('input', mark);
  return () => form.removeEventListener('input', mark);
});

export function FormDialog({ title, confirm, focusesConfirm, onCancel, onSubmit, children }: FormProps) {
  const submit = (event: SyntheticEvent) => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <Dialog>
      <Form ref={formRef} className="dialog" onSubmit={submit}>
        <Heading slot="title">{title}</Heading>
        {children}
        <footer>
          <Button className="button" onPress={onCancel}>
            {messages.common.cancel}
          </Button>
          <Button className="button primary" type="submit" autoFocus={focusesConfirm}>
            {confirm}
          </Button>
        </footer>
      </Form>
    </Dialog>
  );
}

interface Question {
  title: string;
  field: string;
  confirm: string;
  initial?: string;
  problemWith: (answer: string) => string | undefined;
}

function Prompt({
  title,
  field,
  confirm,
  initial = '',
  problemWith,
  close,
}: Question & { close: (answer?: string) => void }) {
  const [typed, setTyped] = useState(initial);
  return (
    <FormDialog title={title} confirm={confirm} onCancel={() => close()} onSubmit={() => close(typed.trim())}>
      <Field
        label={field}
        value={typed}
        onChange={setTyped}
        validate={(value) => problemWith(value.trim())}
        autoFocus
        onFocus={({ target }) => target.select()}
      />
    </FormDialog>
  );
}

/** Asks for one line of text. Resolves with nothing if the user cancels. */
export function prompt(question: Question): Promise<string | undefined> {
  return showDialog<string>((close) => <Prompt {...question} close={close} />);
}
