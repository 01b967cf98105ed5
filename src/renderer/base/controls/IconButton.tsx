import type { IconNode } from 'lucide';
import type { Ref } from 'react';
import { Button, Tooltip, TooltipTrigger, type ButtonProps } from 'react-aria-components';
import { formatShortcut, type Shortcut } from '../../../shared/actions/shortcut';
import { platform } from '../host/host';
import { Icon } from './Icon';

interface Props extends ButtonProps {
  icon: IconNode;
  label: string;
  shortcut?: Shortcut;
  isOn?: boolean | 'mixed';
  ref?: Ref<HTMLButtonElement>;
}

/** Pressing it leaves the focus, and so the selection, where it was. */
export function IconButton({ icon, label, shortcut, isOn, ...button }: Props) {
  return (
    <TooltipTrigger delay={700} closeDelay={0}>
      <Button className="icon-button" aria-label={label} aria-pressed={isOn} preventFocusOnPress {...button}>
        <Icon shape={icon} />
      </Button>
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {label}
        {shortcut && <kbd>{formatShortcut(shortcut, platform)}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}
