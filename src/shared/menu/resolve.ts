import type { Ask, Command } from '../actions/chain';
import type { Shortcut } from '../actions/shortcut';
import type { ActionItem, MenuItem, Toggle } from './model';

export interface Resolver {
  ask: Ask;
  /** What becomes of an action that no responder wants shown. A menu bar keeps its shape, so it greys them out. */
  unavailable: 'hide' | 'disable';
  /** Also hide what a responder has only disabled. */
  onlyEnabled?: boolean;
  shortcutFor?: (command: Command) => Shortcut | undefined;
}

function resolveControl<Item extends ActionItem | Toggle>(item: Item, resolver: Resolver): Item[] {
  const { availability, ...answer } = resolver.ask(item.command);
  const disabled = item.disabled === true || availability !== 'enabled';
  if ((availability === 'hidden' && resolver.unavailable === 'hide') || (disabled && resolver.onlyEnabled))
    return [];
  const { title = item.title, subtitle = item.subtitle, state = item.state } = answer;
  return [{ ...item, title, subtitle, state, disabled, shortcut: resolver.shortcutFor?.(item.command) }];
}

function resolveItem(item: MenuItem, resolver: Resolver): MenuItem[] {
  switch (item.type) {
    case 'action':
    case 'toggle':
      return resolveControl(item, resolver);
    case 'stepper': {
      // At the end of its range, a stepper keeps both its buttons.
      const keeping: Resolver = { ...resolver, unavailable: 'disable', onlyEnabled: false };
      const [decrease, increase] = [item.decrease, item.increase].flatMap((step) =>
        resolveControl(step, keeping),
      );
      return decrease && increase ? [{ ...item, decrease, increase }] : [];
    }
    case 'controls': {
      const items = item.items.flatMap((control) => resolveControl(control, resolver));
      const isOfUse = items.some((control) => !control.disabled) || resolver.unavailable === 'disable';
      return isOfUse ? [{ ...item, items }] : [];
    }
    case 'section':
    case 'submenu': {
      const items = resolveMenu(item.items, resolver);
      const lostItsActions = controlsIn(items).length === 0 && controlsIn(item.items).length > 0;
      return items.length === 0 || lostItsActions ? [] : [{ ...item, items }];
    }
    default:
      return [item];
  }
}

/** Asks the chain about every action in a menu, and drops the sections and submenus that this empties. */
export function resolveMenu(items: MenuItem[], resolver: Resolver): MenuItem[] {
  return items.flatMap((item) => resolveItem(item, resolver));
}

export interface FoundControl {
  item: ActionItem | Toggle;
  /** The titles of the submenus that it is in, outermost first. */
  path: string[];
}

/** Everything in a menu that sends a command. */
export function controlsIn(items: MenuItem[], path: string[] = []): FoundControl[] {
  return items.flatMap((item) => {
    if (item.type === 'action' || item.type === 'toggle') return [{ item, path }];
    if (item.type === 'stepper') return controlsIn([item.decrease, item.increase], path);
    if (!('items' in item)) return [];
    return controlsIn(item.items, item.type === 'submenu' ? [...path, item.title] : path);
  });
}

/** Splits a menu's top level at its sections and dividers. A presenter draws one line between each two runs. */
export function runsOf(items: MenuItem[]): { title?: string; items: MenuItem[] }[] {
  const runs: ReturnType<typeof runsOf> = [{ items: [] }];
  for (const item of items) {
    if (item.type === 'section') {
      const [first, ...rest] = runsOf(item.items);
      runs.push({ title: item.title, items: first?.items ?? [] }, ...rest, { items: [] });
    } else if (item.type === 'divider') runs.push({ items: [] });
    else runs.at(-1)?.items.push(item);
  }
  return runs.filter((run) => run.items.length > 0);
}
