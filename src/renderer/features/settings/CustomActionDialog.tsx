import { useState } from 'react';
import { Button } from 'react-aria-components';
import { commandKey } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { patternProblem, templateProblem } from '../../../shared/selection/custom-action';
import {
  MAX_PATTERN_LENGTH,
  MAX_TEMPLATE_LENGTH,
  type CustomAction,
} from '../../../shared/settings/settings';
import { Field } from '../../base/controls/Field';
import { showDialog } from '../../base/dialogs/dialogs';
import { FormDialog } from '../../base/dialogs/prompt';
import { updateSettings, useSettings } from '../../base/settings/settings';

const text = messages.customActions;

type Outcome = CustomAction | 'remove';

function CustomActionForm({
  existing,
  close,
}: {
  existing?: CustomAction;
  close: (outcome?: Outcome) => void;
}) {
  const [name, setName] = useState(existing?.name ?? '');
  const [template, setTemplate] = useState(existing?.template ?? '');
  const [pattern, setPattern] = useState(existing?.pattern ?? '');
  const save = () =>
    close({ id: existing?.id ?? crypto.randomUUID(), name: name.trim(), template: template.trim(), pattern });
  return (
    <FormDialog
      title={existing ? text.editTitle : text.newTitle}
      confirm={messages.common.save}
      onCancel={() => close()}
      onSubmit={save}
    >
      <Field
        label={text.name}
        value={name}
        onChange={setName}
        maxLength={100}
        validate={(typed) => (typed.trim() ? undefined : text.noName)}
        autoFocus
      />
      <Field
        label={text.template}
        hint={text.templateHint}
        value={template}
        onChange={setTemplate}
        maxLength={MAX_TEMPLATE_LENGTH}
        validate={(typed) => templateProblem(typed.trim(), pattern)}
      />
      <Field
        label={text.pattern}
        hint={text.patternHint}
        value={pattern}
        onChange={setPattern}
        maxLength={MAX_PATTERN_LENGTH}
        validate={patternProblem}
      />
      {existing && (
        <Button className="text-button remove" onPress={() => close('remove')}>
          {text.remove}
        </Button>
      )}
    </FormDialog>
  );
}

export async function editCustomAction(existing?: CustomAction): Promise<void> {
  const outcome = await showDialog<Outcome>((close) => (
    <CustomActionForm existing={existing} close={close} />
  ));
  const { customActions, shortcuts } = useSettings.getState();
  if (outcome === 'remove') {
    const key = commandKey({ id: 'selection.custom', argument: existing?.id });
    updateSettings({
      customActions: customActions.filter(({ id }) => id !== existing?.id),
      shortcuts: Object.fromEntries(Object.entries(shortcuts).filter(([bound]) => bound !== key)),
    });
  } else if (outcome) {
    const replaced = customActions.map((other) => (other.id === outcome.id ? outcome : other));
    updateSettings({ customActions: existing ? replaced : [...customActions, outcome] });
  }
}
