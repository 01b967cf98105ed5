import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from '../../core/notebook/database';
import { isDamage } from '../../core/notebook/storage-errors';
import type { Backup } from '../../shared/api/backups';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { flushToDisk, namesIn } from '../platform/disk';
import { backupsIn, hasBackupFor, listBackups, nameFor, notebookPath } from '../platform/notebook-files';
import { copyDatabase } from '../platform/sqlite';
import { moveIfUnused } from './sole-use';

const BACKUPS_KEPT = 7;
const ABANDONED_AFTER_MS = 3_600_000;

const asideIn = (folder: string) => join(folder, 'set-aside');

/** What is wrong with a database file, if anything. This reads all of it. */
function faultIn(path: string): string | undefined {
  const connection = new Sqlite(path, { fileMustExist: true });
  try {
    // A copy of the notebook would otherwise leave a log beside it.
    connection.pragma('journal_mode = DELETE');
    const verdict = String(connection.pragma('quick_check(1)', { simple: true }));
    if (connection.pragma('user_version', { simple: true }) === 0) return messages.notebook.missing;
    return verdict === 'ok' ? undefined : verdict.split('\n').at(-1);
  } catch (error) {
    if (!isDamage(error)) throw error;
    return messageOf(error);
  } finally {
    connection.close();
  }
}

export function newestGoodBackup(folder: string): Backup | undefined {
  return listBackups(folder).find(({ name }) => !faultIn(join(backupsIn(folder), name)));
}

/** The time of the oldest copy of the notebook, any of whose attachments may be wanted again. */
export function oldestCopyTime(folder: string): number {
  // Finder leaves a hidden file in a folder that has been emptied.
  const hasSetAside = namesIn(asideIn(folder)).some((name) => !name.startsWith('.'));
  return hasSetAside ? 0 : Math.min(...listBackups(folder).map(({ madeAt }) => madeAt));
}

function clearAbandonedBackups(folder: string): void {
  for (const name of namesIn(backupsIn(folder)).filter((found) => found.startsWith('unfinished'))) {
    const path = join(backupsIn(folder), name);
    const writtenAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - writtenAt > ABANDONED_AFTER_MS) rmSync(path, { force: true });
  }
}

const isExtra = (name: string) => name.includes('T');

/**
 * Makes the day's backup, or an extra one beside it. Older ones of its kind go only once it has been checked, so damage
 * never pushes the good ones out.
 */
export async function backUp(db: Database, folder: string, day = new Date()): Promise<void> {
  mkdirSync(backupsIn(folder), { recursive: true });
  const time = day.toTimeString().slice(0, 8).replaceAll(':', '');
  const made = hasBackupFor(folder, day) ? nameFor(day).replace('.', `T${time}.`) : nameFor(day);
  // Another Gloss may be making one too.
  const partial = join(backupsIn(folder), `unfinished-${randomUUID()}.sqlite`);
  clearAbandonedBackups(folder);
  try {
    await copyDatabase(db.path, partial);
    const fault = faultIn(partial);
    if (fault) throw new GlossError('notebook-damaged', messages.notebook.damaged(db.path, fault));
    await flushToDisk(partial);
    renameSync(partial, join(backupsIn(folder), made));
  } finally {
    for (const end of ['', '-journal', '-wal', '-shm']) rmSync(partial + end, { force: true });
  }
  const others = listBackups(folder).filter(({ name }) => name !== made && isExtra(name) === isExtra(made));
  for (const { name } of others.slice(BACKUPS_KEPT - 1))
    rmSync(join(backupsIn(folder), name), { force: true });
}

function setAside(folder: string, aside: string): void {
  const path = notebookPath(folder);
  mkdirSync(aside, { recursive: true });
  try {
    moveIfUnused(path, () => {
      // The log goes first: left behind, it would be replayed into the backup.
      for (const end of ['-wal', '-shm', ''])
        if (existsSync(path + end)) renameSync(path + end, notebookPath(aside) + end);
    });
  } catch (error) {
    // Even an empty folder there would keep unused attachments for ever.
    if (namesIn(aside).length === 0) rmdirSync(aside);
    throw error;
  }
}

/**
 * Moves the closed notebook to a folder of its own, and puts a backup in its place, or else an empty database.
 * Gives that folder.
 */
export async function restoreBackup(folder: string, name: string | null): Promise<string> {
  const incoming = `${notebookPath(folder)}.restoring`;
  rmSync(incoming, { force: true });
  if (name === null) new Sqlite(incoming).exec('VACUUM').close();
  else {
    const path = listBackups(folder).some((backup) => backup.name === name) && join(backupsIn(folder), name);
    const fault = path ? faultIn(path) : messages.notebook.missing;
    if (!path || fault) throw new GlossError('failed', messages.backups.unusable(name, fault ?? ''));
    await copyFile(path, incoming);
  }
  await flushToDisk(incoming);
  const aside = join(asideIn(folder), new Date().toISOString().replaceAll(':', '.'));
  try {
    setAside(folder, aside);
    renameSync(incoming, notebookPath(folder));
  } finally {
    rmSync(incoming, { force: true });
  }
  return aside;
}
