import type { IconNode } from 'lucide';
import type { CheckState, Command } from '../actions/chain';
import type { Shortcut } from '../actions/shortcut';

interface Control {
  command: Command;
  title: string;
  subtitle?: string;
  icon?: IconNode;
  shortcut?: Shortcut;
  state?: CheckState;
  disabled?: boolean;
}

export interface ActionItem extends Control {
  type: 'action';
  destructive?: boolean;
  keepsOpen?: boolean;
}

/** A switch. The menu stays open when it is flipped. */
export interface Toggle extends Control {
  type: 'toggle';
}

export interface Stepper {
  type: 'stepper';
  title: string;
  icon?: IconNode;
  value: string;
  decrease: ActionItem;
  increase: ActionItem;
}

/** A row of icon buttons. */
export interface ControlGroup {
  type: 'controls';
  title: string;
  items: ActionItem[];
}

/** A line that says something, and does nothing. */
export interface TextRow {
  type: 'text';
  text: string;
  tone?: 'loading' | 'error';
}

export interface Divider {
  type: 'divider';
}

export const nativeRoles = [
  'services',
  'hide',
  'hideOthers',
  'unhide',
  'close',
  'minimize',
  'zoom',
  'front',
  'togglefullscreen',
  'startSpeaking',
  'stopSpeaking',
] as const;

export type NativeRole = (typeof nativeRoles)[number];

/** An item that the operating system provides. Only native menus show it. */
export interface NativeItem {
  type: 'native';
  role: NativeRole;
  title: string;
}

export interface Submenu<Item = MenuItem> {
  type: 'submenu';
  title: string;
  icon?: IconNode;
  destructive?: boolean;
  /** A menu that macOS adds its own items to. */
  role?: 'window' | 'help';
  /** The letter that opens it from the menu bar. */
  accessKey?: string;
  items: Item[];
}

/** Items that belong together, set off from their neighbours. */
export interface Section<Item = MenuItem> {
  type: 'section';
  title?: string;
  items: Item[];
}

/** Items that take time to fetch. A `MenuSession` puts rows in its place. */
export interface AsyncElement {
  type: 'async';
  id: string;
  /**
   * `none` loads again whenever the menu is updated, `menu` once for this showing unless it is refreshed, and
   * `shared` once for all menus, until its id is cleared from the cache.
   */
  cache: 'none' | 'menu' | 'shared';
  emptyText: string;
  load(signal: AbortSignal): Promise<MenuItem[]>;
}

type Leaf = ActionItem | Toggle | Stepper | ControlGroup | TextRow | Divider | NativeItem;

/** What a presenter draws: plain data, which can cross IPC. */
export type MenuItem = Leaf | Submenu | Section;

/** What a builder returns. */
export type MenuElement = Leaf | Submenu<MenuElement> | Section<MenuElement> | AsyncElement;
