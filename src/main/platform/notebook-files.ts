// This is separate from the backup code, so that checking whether a backup is due does not load SQLite.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup } from '../../shared/api/backups';
import { toMoment } from '../../shared/calendar/moment';
import { namesIn } from './disk';

export const backupsIn = (folder: string) => join(folder, 'backups');

export const nameFor = (day: Date) => `notebook-${toMoment(day)}.sqlite`;

export const hasBackupFor = (folder: string, day: Date) => existsSync(join(backupsIn(folder), nameFor(day)));

const namePattern = /^notebook-\d{4}-\d\d-\d\d(?:T\d{6})?\.sqlite$/;
export const notebookPath = (folder: string) => join(folder, 'notebook.sqlite');

/** The newest first. */
export function listBackups(folder: string): Backup[] {
  return namesIn(backupsIn(folder))
    .filter((name) => namePattern.test(name))
    .sort((a, b) => (a < b ? 1 : -1))
    .map((name) => {
      const { mtimeMs, size } = statSync(join(backupsIn(folder), name));
      return { name, madeAt: Math.round(mtimeMs), size };
    });
}
