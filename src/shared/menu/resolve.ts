import type { Ask } from '../actions/chain';
import type { MenuItem } from './model';

/** What becomes of an action that the chain does not take. */
export type Unavailable = 'hide' | 'disable';

/** Asks the chain about every action in a menu, and drops the sections and submenus that this empties. */
export function resolveMenu(items: MenuItem[], ask: Ask, unavailable: Unavailable): MenuItem[] {
  return items.flatMap((item): MenuItem[] => {
    if (item.type === 'native') return [item];
    if (item.type !== 'action') {
      const children = resolveMenu(item.items, ask, unavailable);
      return children.length > 0 ? [{ ...item, items: children }] : [];
    }
    const { availability, title = item.title, subtitle = item.subtitle, state } = ask(item.command);
    if (availability !== 'enabled' && unavailable === 'hide') return [];
    return [{ ...item, title, subtitle, state, disabled: availability !== 'enabled' }];
  });
}
