import { posix } from 'node:path';
import type { FileTree } from './file-tree';

const loosely = (path: string) => path.normalize().toLowerCase();

/** Finds the files that notes refer to, though a reference may differ in case or in how its accents are composed. */
export class FileFinder {
  private readonly byPath = new Map<string, string>();
  private readonly byLoosePath = new Map<string, string>();
  /** The one nearest the top first. */
  private readonly byName = new Map<string, string[]>();

  constructor(private readonly tree: FileTree) {
    for (const path of tree.paths.toSorted((a, b) => a.length - b.length)) {
      const name = loosely(posix.basename(path));
      this.byPath.set(path.normalize(), path);
      this.byLoosePath.set(loosely(path), path);
      if (!this.byName.get(name)?.push(path)) this.byName.set(name, [path]);
    }
  }

  isListed(path: string): boolean {
    return this.byPath.has(path.normalize());
  }

  at(path: string): string | undefined {
    return (
      this.byPath.get(path.normalize()) ??
      this.byLoosePath.get(loosely(path)) ??
      this.tree.findUnlisted?.(path)
    );
  }

  /** From a note's folder, or else anywhere by the end of its path, as Obsidian finds it. */
  find(reference: string, fromNote: string): string | undefined {
    const path = reference.replaceAll('\\', '/');
    const ending = loosely(posix.join('/', path));
    const near = path.startsWith('/') ? undefined : this.at(posix.join(posix.dirname(fromNote), path));
    if (near || path.startsWith('../')) return near;
    return this.byName.get(posix.basename(ending))?.find((found) => `/${loosely(found)}`.endsWith(ending));
  }
}
