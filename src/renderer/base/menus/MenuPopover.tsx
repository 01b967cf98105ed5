import { useCallback, useMemo } from 'react';
import { Menu, MenuItem, OverlayArrow, Popover, VisuallyHidden } from 'react-aria-components';
import { resolveMenu } from '../../../shared/menu/resolve';
import { messages } from '../../../shared/messages';
import { useFromChain } from '../actions/hooks';
import { setOwner } from '../actions/responders';
import { resolverFor } from './menu-context';
import { menuRows, type Choose } from './menu-rows';
import { chooseFromMenu, closeMenu, useOpenMenu, type OpenMenu } from './open-menu';

function Arrow() {
  return (
    <OverlayArrow className="menu-arrow">
      <svg viewBox="0 0 20 9" aria-hidden>
        <path d="M0 0c4 0 7 8 10 8s6-8 10-8" />
      </svg>
    </OverlayArrow>
  );
}

function OpenMenuView({ menu }: { menu: OpenMenu }) {
  const { label, place, preview, from } = menu;
  const items = useFromChain(() => resolveMenu(menu.session.items, resolverFor(menu.chain())));
  const triggerRef = useMemo(() => ({ current: 'button' in place ? place.button : document.body }), [place]);
  // Submenus are drawn beside the popover, in the same parent. With a new ref, it would take the focus from them.
  const ref = useCallback(
    (element: HTMLElement | null) => void (element?.parentElement && setOwner(element.parentElement, from)),
    [from],
  );
  const choose: Choose = (command, options) => void chooseFromMenu(menu, command, options);
  const placement =
    'button' in place
      ? ({
          placement: 'bottom end',
          offset: 10,
          crossOffset: 12,
          arrowBoundaryOffset: 10,
          containerPadding: 4,
        } as const)
      : ({
          placement: place.side === 'beside' ? 'end top' : 'bottom start',
          offset: place.box.width > 0 ? 8 : 0,
          getTargetRect: () => place.box,
        } as const);
  return (
    <Popover
      ref={ref}
      className="menu floating"
      aria-label={label}
      isOpen
      onOpenChange={closeMenu}
      triggerRef={triggerRef}
      containerPadding={8}
      {...placement}
    >
      {'button' in place && <Arrow />}
      <Menu aria-label={label} autoFocus shouldCloseOnSelect={false} escapeKeyBehavior="none">
        {preview && (
          <MenuItem
            className="menu-preview"

            textValue=" "
            onAction={() => choose(preview.command)}
          >
            <VisuallyHidden>{messages.menus.openPreviewed(preview.name)}</VisuallyHidden>
            {preview.content}
          </MenuItem>
        )}
        {menuRows(items, choose)}
      </Menu>
    </Popover>
  );
}

export function MenuPopover() {
  const { menu } = useOpenMenu();
  return menu && <OpenMenuView key={menu.key} menu={menu} />;
}
