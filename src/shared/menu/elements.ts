import { actions, actionsIn, type ActionGroup, type ActionId } from '../actions/catalogue';
import { messages } from '../messages';
import type * as model from './model';
import type { ActionItem, MenuElement } from './model';

/** What a builder may list: conditions leave `false` behind, and loops leave arrays. */
export type Content<Item = MenuElement> = Item | false | null | undefined | readonly Content<Item>[];

export function menu<Item extends MenuElement = MenuElement>(...content: Content<NoInfer<Item>>[]): Item[] {
  return (content as unknown[]).flat(Infinity).filter(Boolean) as Item[];
}

interface ActionOptions extends Partial<Omit<ActionItem, 'type' | 'command'>> {
  argument?: string;
}

export function action(id: ActionId, { argument, ...options }: ActionOptions = {}): ActionItem {
  const { icon, destructive } = actions[id];
  const command = argument === undefined ? { id } : { id, argument };
  return { type: 'action', command, title: messages.actions[id], icon, destructive, ...options };
}

export function group(name: ActionGroup, options?: ActionOptions): ActionItem[] {
  return actionsIn(name).map((id) => action(id, options));
}

export function toggle(id: ActionId): model.Toggle {
  return { ...action(id), type: 'toggle' };
}

export function stepper(
  heading: Pick<model.Stepper, 'title' | 'icon' | 'value'>,
  decrease: ActionId,
  increase: ActionId,
): model.Stepper {
  const step = (id: ActionId) => action(id, { keepsOpen: true });
  return { type: 'stepper', ...heading, decrease: step(decrease), increase: step(increase) };
}

export function controls(title: string, ...content: Content<ActionItem>[]): model.ControlGroup {
  return { type: 'controls', title, items: menu<ActionItem>(...content) };
}

export function text(words: string, tone?: model.TextRow['tone']): model.TextRow {
  return { type: 'text', text: words, tone };
}

export const divider: model.Divider = { type: 'divider' };

export function section(...content: Content[]): model.Section<MenuElement> {
  return { type: 'section', items: menu(...content) };
}

export function titledSection(title: string, ...content: Content[]): model.Section<MenuElement> {
  return { ...section(...content), title };
}

export function submenu(
  heading: Omit<model.Submenu, 'type' | 'items'>,
  ...content: Content[]
): model.Submenu<MenuElement> {
  return { type: 'submenu', ...heading, items: menu(...content) };
}

export function native(role: model.NativeRole): model.NativeItem {
  return { type: 'native', role, title: messages.menus.roles[role] };
}

export function deferred(
  options: Pick<model.AsyncElement, 'id' | 'cache' | 'emptyText'>,
  load: model.AsyncElement['load'],
): model.AsyncElement {
  return { type: 'async', ...options, load };
}
