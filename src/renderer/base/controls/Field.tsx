import { FieldError, Input, Label, Text, TextField, type TextFieldProps } from 'react-aria-components';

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
