import './fields.css';
import { Check, ChevronsUpDown } from 'lucide';
import {
  Button,
  FieldError,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  Select,
  SelectValue,
  SwitchButton,
  SwitchField,
  Text,
  TextField,
  type TextFieldProps,
} from 'react-aria-components';
import { Icon } from './Icon';

export function Field({ label, hint, ...field }: { label: string; hint?: string } & TextFieldProps) {
  return (
    <TextField className="field" {...field}>
      <Label>{label}</Label>
      <Input dir="auto" spellCheck="false" autoComplete="off" />
      <FieldError className="field-error" />
      {hint && <Text slot="description">{hint}</Text>}
    </TextField>
  );
}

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

interface SwitchProps {
  label: string;
  hint?: string;
  /** Shows the switch alone, where its row already names it. */
  isBare?: boolean;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function Switch({ label, hint, isBare, isOn, onChange }: SwitchProps) {
  return (
    <SwitchField
      className="switch"
      aria-label={isBare ? label : undefined}
      isSelected={isOn}
      onChange={onChange}
    >
      <SwitchButton className="setting">
        {!isBare && <span>{label}</span>}
        <span className="switch-track" data-on={isOn || undefined} />
      </SwitchButton>
      {hint && <Text slot="description">{hint}</Text>}
    </SwitchField>
  );
}
