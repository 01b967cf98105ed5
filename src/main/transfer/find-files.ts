import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { systemCodeOf } from '../system-error';

export interface FoundFile {
  path: string;
  /** The folders between the chosen one and the file. */
  folders: string[];
}

type Skip = (path: string, reason: string) => void;

function* walk(path: string, folders: string[], skip: Skip): Generator<FoundFile> {
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch (error) {
    return skip(path, messageOf(error));
  }
  for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name))) {
    // Hidden entries hold other programs' state: .git, .obsidian, .DS_Store.
    if (entry.name.startsWith('.')) continue;
    const child = join(path, entry.name);
    if (entry.isDirectory()) yield* walk(child, [...folders, entry.name], skip);
    else if (entry.isFile()) yield { path: child, folders };
    else skip(child, entry.isSymbolicLink() ? messages.transfer.symbolicLink : messages.transfer.notAFile);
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
