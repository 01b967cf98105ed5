import type { Responder } from '../actions/chain';
import { messageOf } from '../errors';
import { messages } from '../messages';
import type { MenuCache } from './cache';
import { action, text } from './elements';
import type { AsyncElement, MenuElement, MenuItem } from './model';

interface Load {
  element: AsyncElement;
  controller: AbortController;
  /** Kept while it loads again, so that the menu does not jump. */
  items?: MenuItem[];
  error?: string;
}

function asyncElementsIn(elements: MenuElement[]): AsyncElement[] {
  return elements.flatMap((element) => {
    if (element.type === 'async') return [element];
    return element.type === 'section' || element.type === 'submenu' ? asyncElementsIn(element.items) : [];
  });
}

/** One showing of a menu: it runs the builder, loads its async elements, and gives plain items. */
export class MenuSession {
  /** Handles the Retry action. Put it first in the menu's responder chain. */
  readonly responder: Responder = {
    'menu.retry': (id) => (id && this.loads.has(id) ? { run: () => this.refresh(id) } : undefined),
  };

  private elements: MenuElement[] = [];
  private readonly loads = new Map<string, Load>();
  private readonly stopListening: () => void;

  constructor(
    private readonly build: () => MenuElement[],
    private readonly cache: MenuCache,
    private readonly onLoaded: () => void,
  ) {
    this.stopListening = cache.onClear((matches) =>
      this.reload(({ id, cache: mode }) => mode === 'shared' && matches(id)),
    );
    this.update();
  }

  get items(): MenuItem[] {
    return this.expand(this.elements);
  }

  /** Runs the builder again, for when the state that it reads has changed. */
  update(): void {
    this.elements = this.build();
    const wanted = asyncElementsIn(this.elements);
    for (const [id, { controller }] of this.loads) {
      if (wanted.some((element) => element.id === id)) continue;
      controller.abort();
      this.loads.delete(id);
    }
    for (const element of wanted) {
      if (element.cache === 'none' || !this.loads.has(element.id)) this.start(element);
    }
  }

  /** Loads one async element again, or all of them, whatever is cached. */
  refresh(id?: string): void {
    this.reload((element) => id === undefined || element.id === id);
    this.onLoaded();
  }

  close(): void {
    this.stopListening();
    for (const { controller } of this.loads.values()) controller.abort();
    this.loads.clear();
  }

  private reload(matches: (element: AsyncElement) => boolean): void {
    for (const { element } of this.loads.values()) {
      if (matches(element)) this.start(element, { ignoreCache: true });
    }
  }

  private start(element: AsyncElement, { ignoreCache = false } = {}): void {
    const { id } = element;
    const isShared = element.cache === 'shared';
    const cached = isShared && !ignoreCache ? this.cache.get(id) : undefined;
    const earlier = this.loads.get(id);
    earlier?.controller.abort();
    const load: Load = { element, controller: new AbortController(), items: cached ?? earlier?.items };
    this.loads.set(id, load);
    if (cached) return;

    const { signal } = load.controller;
    const settle = (outcome: Pick<Load, 'items' | 'error'>) => {
      if (signal.aborted) return;
      Object.assign(load, outcome);
      if (isShared && outcome.items) this.cache.set(id, outcome.items);
      this.onLoaded();
    };
    new Promise<MenuItem[]>((resolve) => resolve(element.load(signal))).then(
      (items) => settle({ items }),
      (error: unknown) => settle({ items: undefined, error: messageOf(error) }),
    );
  }

  private expand(elements: MenuElement[]): MenuItem[] {
    return elements.flatMap((element): MenuItem[] => {
      if (element.type === 'section' || element.type === 'submenu')
        return [{ ...element, items: this.expand(element.items) }];
      if (element.type !== 'async') return [element];
      const { items, error } = this.loads.get(element.id) ?? {};
      if (error !== undefined)
        return [text(error, 'error'), action('menu.retry', { argument: element.id, keepsOpen: true })];
      if (!items) return [text(messages.common.loading, 'loading')];
      return items.length > 0 ? items : [text(element.emptyText)];
    });
  }
}
