import type { IconNode } from 'lucide';
import { useState } from 'react';
import { IconButton } from '../controls/IconButton';
import { openMenu, useOpenMenu, type MenuRequest } from './open-menu';

interface Props extends Omit<MenuRequest, 'place' | 'from'> {
  icon: IconNode;
  /** Where the menu's actions enter the chain. By default, at the button. */
  from?: Element;
}

/** A button that opens a menu with an arrow to it. */
export function MenuButton({ icon, from, ...request }: Props) {
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const isOpen = useOpenMenu(
    ({ menu }) => menu !== undefined && 'button' in menu.place && menu.place.button === button,
  );
  return (
    <IconButton
      ref={setButton}
      icon={icon}
      label={request.label}
      aria-haspopup="menu"
      aria-expanded={isOpen}
      onPress={() => button && openMenu({ ...request, from: from ?? button, place: { button } })}
    />
  );
}
