import type { IconNode } from 'lucide';
import type { CheckState, Command } from '../actions/chain';
import type { Shortcut } from '../actions/shortcut';

export interface ActionItem {
  type: 'action';
  command: Command;
  title: string;
  subtitle?: string;
  icon?: IconNode;
  shortcut?: Shortcut;
  state?: CheckState;
  disabled?: boolean;
  destructive?: boolean;
}

export interface Submenu {
  type: 'submenu';
  title: string;
  items: MenuItem[];
  /** A menu that macOS adds its own items to. */
  role?: 'window' | 'help';
}

/** Items that belong together, set off from their neighbours. */
export interface Section {
  type: 'section';
  items: MenuItem[];
}

export type NativeRole =
  | 'services'
  | 'hide'
  | 'hideOthers'
  | 'unhide'
  | 'close'
  | 'minimize'
  | 'zoom'
  | 'front'
  | 'togglefullscreen';

/** An item that the operating system provides. Only native menus show it. */
export interface NativeItem {
  type: 'native';
  role: NativeRole;
  title: string;
}

export type MenuItem = ActionItem | Submenu | Section | NativeItem;
