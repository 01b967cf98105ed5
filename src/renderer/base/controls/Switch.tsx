import { SwitchButton, SwitchField, Text } from 'react-aria-components';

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
