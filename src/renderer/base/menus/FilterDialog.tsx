import { Search } from 'lucide';
import type { KeyboardEvent, ReactNode } from 'react';
import { Autocomplete, Dialog, Input, Menu, TextField } from 'react-aria-components';
import { Icon } from '../controls/Icon';

interface Props {
  label: string;
  field: string;
  /** What stands in place of the rows when there are none. */
  empty: string | undefined;
  typed: string;
  onType: (typed: string) => void;
  onKeyDownCapture?: (event: KeyboardEvent<HTMLElement>) => void;
  children: ReactNode;
}

/** A field above the menu rows that what is typed in it leaves. */
export function FilterDialog({ label, field, empty, typed, onType, onKeyDownCapture, children }: Props) {
  return (
    <Dialog className="palette" aria-label={label}>
      <div className="picker" onKeyDownCapture={onKeyDownCapture}>
        <Autocomplete inputValue={typed} onInputChange={onType}>
          <TextField className="palette-field" aria-label={field} maxLength={500} autoFocus>
            <Icon shape={Search} />
            <Input role="combobox" aria-expanded placeholder={field} spellCheck="false" dir="auto" />
          </TextField>
          <Menu aria-label={label} escapeKeyBehavior="none" renderEmptyState={() => <p>{empty}</p>}>
            {children}
          </Menu>
        </Autocomplete>
      </div>
    </Dialog>
  );
}
