import { actions, actionsIn, type ActionGroup, type ActionId } from '../actions/catalogue';
import { messages } from '../messages';
import type { ActionItem, MenuItem, NativeItem, NativeRole, Section, Submenu } from './model';

/** What a builder may list: conditions leave `false` behind, and loops leave arrays. */
export type Content = MenuItem | false | null | undefined | readonly Content[];

export function menu(...content: Content[]): MenuItem[] {
  return content.flatMap((entry) => {
    if (!entry) return [];
    return 'type' in entry ? [entry] : menu(...entry);
  });
}

export function action(id: ActionId): ActionItem {
  const { icon, shortcut, destructive } = actions[id];
  return { type: 'action', command: { id }, title: messages.actions[id], icon, shortcut, destructive };
}

export function group(name: ActionGroup): ActionItem[] {
  return actionsIn(name).map((id) => action(id));
}

export function section(...content: Content[]): Section {
  return { type: 'section', items: menu(...content) };
}

export function submenu(heading: Omit<Submenu, 'type' | 'items'>, ...content: Content[]): Submenu {
  return { type: 'submenu', ...heading, items: menu(...content) };
}

export function native(role: NativeRole): NativeItem {
  return { type: 'native', role, title: messages.menus.roles[role] };
}
