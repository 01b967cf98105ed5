import { Check, ChevronsUpDown } from 'lucide';
import { Button, Label, ListBox, ListBoxItem, Popover, Select, SelectValue } from 'react-aria-components';
import { Icon } from './Icon';

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: [value: Value, title: string][];
  onChange: (value: Value) => void;
}

export function Choice<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>) {
  // Positions serve as keys, since a value may be empty.
  const choose = (key: unknown) =>
    options.forEach(([option], index) => String(index) === key && onChange(option));
  return (
    <Select
      className="setting"
      value={String(options.findIndex(([option]) => option === value))}
      onChange={choose}
    >
      <Label>{label}</Label>
      <Button className="button choice">
        <SelectValue>{({ selectedText }) => selectedText}</SelectValue>
        <Icon shape={ChevronsUpDown} />
      </Button>
      <Popover className="menu floating" placement="bottom end" offset={4}>
        <ListBox className="choice-list">
          {options.map(([option, title], index) => (
            <ListBoxItem key={option} id={String(index)} className="menu-row" textValue={title}>
              <span className="menu-text">{title}</span>
              {option === value && <Icon shape={Check} />}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}
