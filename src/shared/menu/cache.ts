import { LRUCache } from 'lru-cache';
import type { MenuItem } from './model';

type Matcher = (id: string) => boolean;

/** The items of `shared` async elements, by id. Past its size, the least recently used go. */
export class MenuCache {
  private readonly entries: LRUCache<string, MenuItem[]>;
  private readonly listeners = new Set<(matches: Matcher) => void>();

  constructor(size: number) {
    this.entries = new LRUCache({ max: size });
  }

  get(id: string): MenuItem[] | undefined {
    return this.entries.get(id);
  }

  set(id: string, items: MenuItem[]): void {
    this.entries.set(id, items);
  }

  /** Open menus that show what is cleared load it again. */
  clear(which: string | Matcher): void {
    const matches = typeof which === 'string' ? (id: string) => id === which : which;
    for (const id of [...this.entries.keys()].filter(matches)) this.entries.delete(id);
    for (const listener of this.listeners) listener(matches);
  }

  onClear(listener: (matches: Matcher) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
