import { createReadStream, existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LINE_KEEPING_FOLDERS, unreadable, type FileTree } from './file-tree';
import { findFiles, type Skip } from './find-files';

const FILES_PER_TURN = 2_000;

/** How the files of an import are named, where their paths on the disk would mean nothing to the user. */
export type Naming = (pathOnDisk: string) => { shown: string; source: string };

function folderTree(root: string, paths: string[], naming: Naming | undefined): FileTree {
  const realRoot = realpathSync(root);
  const onDisk = (path: string) => join(root, path);
  return {
    paths,
    wrapperDepth: 0,
    keepsLines: LINE_KEEPING_FOLDERS.some((name) => existsSync(onDisk(name))),
    onDisk,
    shown: (path) => naming?.(onDisk(path)).shown ?? onDisk(path),
    source: (path) => naming?.(onDisk(path)).source ?? join(realRoot, path),
    stat(path) {
      const { size, mtimeMs } = statSync(onDisk(path));
      return { size, modifiedAt: Math.round(mtimeMs) };
    },
    read: (path) => readFileSync(onDisk(path)),
    async *stream(path) {
      try {
        yield* createReadStream(onDisk(path), { highWaterMark: 2 ** 18 }) as AsyncIterable<Buffer>;
      } catch (error) {
        throw unreadable(error);
      }
    },
  };
}

/** A file at or below a folder, unless the way there is hidden or passes through a symbolic link. */
function fileBelow(root: string, path: string): string | undefined {
  if (/(?:^|\/)\.|[\\:\0]/.test(path)) return undefined;
  return [path, path.normalize('NFC'), path.normalize('NFD')].find((form) =>
    form.split('/').every((_, index, parts) => {
      const way = join(root, ...parts.slice(0, index + 1));
      return existsSync(way) && lstatSync(way)[index < parts.length - 1 ? 'isDirectory' : 'isFile']();
    }),
  );
}

/** Files that were chosen one by one. Their notes may use the pictures and files beside them. */
function looseFiles(root: string, names: string[], naming: Naming | undefined): FileTree {
  const tree = folderTree(root, names, naming);
  const chosen = new Set(names);
  return {
    ...tree,
    findUnlisted: (path) => fileBelow(root, path),
    // One that was chosen may itself be a symbolic link.
    source: (path) => (chosen.has(path) && !naming ? realpathSync(join(root, path)) : tree.source(path)),
  };
}

/** A tree for each chosen folder, and one for the chosen files of each other folder. */
export async function treesAt(
  paths: string[],
  skip: Skip,
  signal?: AbortSignal,
  naming?: Naming,
): Promise<FileTree[]> {
  const trees: FileTree[] = [];
  const loose = new Map<string, string[]>();
  for (const path of new Set(paths)) {
    // A TextBundle is a folder that stands for one note, and its name is the note's.
    const bundle = /\.textbundle$/i.test(resolve(path)) ? [basename(resolve(path))] : [];
    const found: string[] = [];
    for (const file of findFiles(path, (at, reason) => skip(naming?.(at).shown ?? at, reason))) {
      if (file.path === path) {
        if (!loose.get(dirname(path))?.push(basename(path))) loose.set(dirname(path), [basename(path)]);
      } else if (
        found.push([...bundle, ...file.folders, basename(file.path)].join('/')) % FILES_PER_TURN ===
        0
      )
        await nextTurn();
      if (signal?.aborted) return [];
    }
    if (found.length > 0) trees.push(folderTree(bundle.length > 0 ? join(path, '..') : path, found, naming));
  }
  return [...Array.from(loose, ([root, names]) => looseFiles(root, names, naming)), ...trees];
}
