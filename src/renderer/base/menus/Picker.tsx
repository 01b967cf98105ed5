import { type IconNode } from 'lucide';
import { useCallback, useState, type KeyboardEvent } from 'react';
import { MenuItem } from 'react-aria-components';
import { Icon } from '../controls/Icon';
import { useLoaded } from '../controls/use-loaded';
import { showDialog } from '../dialogs/dialogs';
import { FilterDialog } from './FilterDialog';

export interface PickerOption<Value> {
  value: Value;
  title: string;
  detail: string;
  icon: IconNode;
}

interface Question<Value> {
  label: string;
  field: string;
  empty: string;
  find: (typed: string) => PickerOption<Value>[] | Promise<PickerOption<Value>[]>;
}

function Picker<Value>({
  label,
  field,
  empty,
  find,
  close,
}: Question<Value> & { close: (value?: Value) => void }) {
  const [typed, setTyped] = useState('');
  const { value: options, error, isLoading } = useLoaded(useCallback(async () => find(typed), [find, typed]));
  // Enter means the best match for what was typed, even if that has not been drawn yet.
  const onKeyDownCapture = (event: KeyboardEvent<HTMLElement>) => {
    const isHighlighted = !isLoading && event.currentTarget.querySelector('[role=menuitem][data-focused]');
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || isHighlighted) return;
    event.preventDefault();
    event.stopPropagation();
    void Promise.resolve(find(typed)).then(([first]) => first && close(first.value));
  };
  return (
    <FilterDialog
      {...{ label, field, typed, onKeyDownCapture }}
      empty={error ?? (options && empty)}
      onType={setTyped}
    >
      {options?.map(({ value, title, detail, icon }, index) => (
        <MenuItem key={index} id={index} className="menu-row" textValue={title} onAction={() => close(value)}>
          <Icon shape={icon} />
          <bdi className="one-line">{title}</bdi> <small>{detail}</small>
        </MenuItem>
      ))}
    </FilterDialog>
  );
}

/** Asks for one of many things, by typing part of its name. */
export function pick<Value>(question: Question<Value>): Promise<Value | undefined> {
  return showDialog<Value>((close) => <Picker {...question} close={close} />, { floats: true });
}
