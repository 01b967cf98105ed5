import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { type Command, offerFor, perform, type Responder } from '../../../shared/actions/chain';
import type { MenuContext } from '../../../shared/menu/context';
import type { MenuElement } from '../../../shared/menu/model';
import { MenuSession } from '../../../shared/menu/session';
import { chainChanged, chainFrom, focusedElement, send } from '../actions/responders';
import { restoreFocus } from '../actions/selection-source';
import { showError } from '../feedback/toasts';
import { onHostEvent } from '../host/host';
import { useSettings } from '../settings/settings';
import { menuCache, menuContext } from './menu-context';

export interface Preview {
  name: string;
  content: ReactNode;
  /** What a tap on it does. */
  command: Command;
}

export interface MenuRequest {
  label: string;
  build: (context: MenuContext) => MenuElement[];
  /** The menu's actions go to these, and then into the chain at `from`. */
  responders?: Responder[];
  from: Element;
  place: { button: HTMLElement } | { box: DOMRect; side: 'below' | 'beside' };
  preview?: Preview;
  /** Called before a chosen action runs, unless it keeps the menu open. */
  onChoose?: () => void;
  onClose?: () => void;
}

export interface OpenMenu extends MenuRequest {
  key: number;
  session: MenuSession;
  chain: () => Responder[];
  focusedBefore: Element;
}

export const useOpenMenu = create<{ menu?: OpenMenu }>(() => ({}));
let nextKey = 0;

export function openMenu(request: MenuRequest): void {
  closeMenu();
  const session = new MenuSession(() => request.build(menuContext()), menuCache, chainChanged);
  const chain = () => [session.responder, ...(request.responders ?? []), ...chainFrom(request.from)];
  useOpenMenu.setState({
    menu: { ...request, key: nextKey++, session, chain, focusedBefore: focusedElement() },
  });
}

/** Builds the open menu again, in place. */
export function updateMenu(): void {
  const { menu } = useOpenMenu.getState();
  if (!menu) return;
  menu.session.update();
  chainChanged();
}

export function closeMenu(): void {
  const { menu } = useOpenMenu.getState();
  if (!menu) return;
  menu.session.close();
  // At once, since the rest of the page can take no focus while a menu is up.
  flushSync(() => useOpenMenu.setState({ menu: undefined }));
  restoreFocus(menu.focusedBefore);
  menu.onClose?.();
  chainChanged();
}

export function chooseFromMenu(menu: OpenMenu, command: Command, { keepsOpen = false } = {}): boolean {
  if (!offerFor(menu.chain(), command)) return false;
  if (!keepsOpen) {
    closeMenu();
    menu.onChoose?.();
  }
  return perform(menu.chain(), command, showError);
}

/** For keys and the menu bar: an open menu stands in front of the focused view. */
export function sendFromFront(command: Command): boolean {
  const { menu } = useOpenMenu.getState();
  return menu ? chooseFromMenu(menu, command) : send(command);
}

// What the menu points at moves when the window's width does. Its height changes with the on-screen keyboard.
let width = innerWidth;

export function keepOpenMenuCurrent(): void {
  useSettings.subscribe(updateMenu);
  onHostEvent('library.changed', updateMenu);
  onHostEvent('notebook.stale', () => useOpenMenu.getState().menu?.session.refresh());
  window.addEventListener('resize', () => {
    if (width !== innerWidth) closeMenu();
    width = innerWidth;
  });
}
