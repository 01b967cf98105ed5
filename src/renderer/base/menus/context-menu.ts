import type { Responder } from '../../../shared/actions/chain';
import type { MenuContext } from '../../../shared/menu/context';
import type { MenuElement } from '../../../shared/menu/model';
import { onLibraryChange } from '../host/host';
import { motionTime } from '../layout/appearance';
import { useLayout } from '../layout/layout';
import { closeMenu, openMenu, updateMenu, useOpenMenu, type MenuRequest, type Preview } from './open-menu';

/** The menu for one kind of row, whichever view shows such rows. */
export interface ContextMenu<Data> {
  label(): string;
  build(context: MenuContext, data: Data): MenuElement[];
  responders?(current: () => Data): Responder[];
  preview?(data: Data): Preview;
  /** The row's data after the notebook has changed. If there is none, the menu closes. */
  reload?(data: Data): Promise<Data | undefined>;
}

export const isByMouse = (event: MouseEvent) => !isByTouch(event) && (event.button === 2 || event.ctrlKey);
export const isByTouch = (event: MouseEvent) =>
  ['touch', 'pen'].includes((event as PointerEvent).pointerType);

/** At the pointer for a mouse. A finger or a key says only which row, and the mouse may be anywhere. */
function placeFor(event: MouseEvent, row: HTMLElement): MenuRequest['place'] {
  const box = row.getBoundingClientRect();
  // A chip or link is small enough for the menu to hide it.
  if (getComputedStyle(row).display.startsWith('inline') && box.height < 64) return { box, side: 'below' };
  if (isByMouse(event)) return { box: new DOMRect(event.clientX + 2, event.clientY, 0, 0), side: 'beside' };
  return { box, side: useLayout.getState().panes > 1 ? 'beside' : 'below' };
}

/** An animation and not a class, since an editor redraws any element of its own whose attributes change. */
function lift(row: HTMLElement): Animation {
  const lifted = { scale: 1.02, zIndex: 1, backgroundColor: 'var(--raised)', boxShadow: 'var(--shadow)' };
  const duration = motionTime(110);
  return row.animate([lifted], { duration, fill: 'forwards', easing: 'ease-out' });
}

/** Opens a row's menu, for a `contextmenu` event on the row. */
export function showContextMenu<Data>(
  menu: ContextMenu<Data>,
  data: Data,
  { row, event, from = row }: { row: HTMLElement; event: MouseEvent; from?: Element },
): void {
  event.preventDefault();
  let current = data;
  let isOpen = true;
  const reload = async () => {
    if (!menu.reload) return;
    const latest = await menu.reload(current);
    if (!isOpen) return;
    if (latest === undefined) return closeMenu();
    current = latest;
    updateMenu();
  };
  const stopFollowing = onLibraryChange(() => void reload());
  const place = placeFor(event, row);
  const lifting = lift(row);
  openMenu({
    label: menu.label(),
    build: (context) => menu.build(context, current),
    responders: menu.responders?.(() => current),
    preview: menu.preview?.(data),
    from,
    place,
    onClose() {
      isOpen = false;
      stopFollowing();
      lifting.cancel();
    },
  });
}

/** A right click outside an open menu only closes it, as a left click does. */
export function guardOpenMenus(): void {
  const onContextMenu = (event: MouseEvent) => {
    if (!useOpenMenu.getState().menu) return;
    event.preventDefault();
    event.stopPropagation();
    if (isByMouse(event) && !(event.target as Element).closest('.menu')) closeMenu();
  };
  window.addEventListener('contextmenu', onContextMenu, true);
}
