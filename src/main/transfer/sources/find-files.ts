import { lstatSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { messageOf, systemCodeOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';

export interface FoundFile {
  path: string;
  /** The folders between the chosen one and the file. */
  folders: string[];
}

export type Skip = (path: string, reason: string) => void;

// `Plan`, `Plan 2` and `Plan 10` come in that order, and so keep their numbers in the next export.
export const collator = new Intl.Collator(undefined, { numeric: true });
const stemOf = ({ name }: Dirent) => name.slice(0, name.lastIndexOf('.') >>> 0);

function* walk(path: string, folders: string[], skip: Skip): Generator<FoundFile> {
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch (error) {
    return skip(path, messageOf(error));
  }
  for (const entry of entries.sort((a, b) => collator.compare(stemOf(a), stemOf(b)))) {
    // Hidden entries hold other programs' state: .git, .obsidian, .DS_Store.
    if (entry.name.startsWith('.')) continue;
    const child = join(path, entry.name);
    let kind;
    try {
      // Windows lists every reparse point as a link, and so what OneDrive syncs.
      kind = entry.isSymbolicLink() ? lstatSync(child) : entry;
    } catch (error) {
      skip(child, messageOf(error));
      continue;
    }
    if (kind.isDirectory()) yield* walk(child, [...folders, entry.name], skip);
    else if (kind.isFile()) yield { path: child, folders };
    else skip(child, kind.isSymbolicLink() ? messages.transfer.symbolicLink : messages.transfer.notAFile);
  }
}

/** The file at a path, or every file under it. */
export function* findFiles(path: string, skip: Skip): Generator<FoundFile> {
  let stats;
  try {
    stats = statSync(path);
  } catch (error) {
    return skip(path, systemCodeOf(error) === 'ENOENT' ? messages.transfer.notFound : messageOf(error));
  }
  if (stats.isDirectory()) yield* walk(path, [], skip);
  else if (stats.isFile()) yield { path, folders: [] };
  else skip(path, messages.transfer.notAFile);
}
