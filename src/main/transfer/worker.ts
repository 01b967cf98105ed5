import type { Handlers } from '../../shared/api';
import { clearUnusedAttachments } from '../notebook/attachments';
import {
  backUp,
  hasBackupFor,
  listBackups,
  newestGoodBackup,
  notebookPath,
  oldestCopyTime,
  restoreBackup,
} from '../notebook/backups';
import type { Database } from '../notebook/database';
import { openReader } from '../notebook/open-database';
import { explainStorageError } from '../notebook/storage-errors';
import { clearAbandoned } from '../uploads';
import type { CallOf } from '../workers/protocol';
import { folder, serveRequests } from '../workers/serve';
import { folderDestination, zipDestination } from './destinations';
import { exportNotes } from './export';

/** `path` is what a failure to write is blamed on. */
async function reading<Result>(path: string, work: (db: Database) => Promise<Result>): Promise<Result> {
  let db: Database | undefined;
  try {
    return await work((db = openReader(folder)));
  } catch (error) {
    throw explainStorageError(error, path);
  } finally {
    db?.close();
  }
}

const calls: Handlers<CallOf<'transfer'>> = {
  'backup.list': () => ({ folder, backups: listBackups(folder) }),
  'backup.newestGood': () => newestGoodBackup(folder) ?? null,
  'backup.make': ({ onlyIfDue }) =>
    reading(notebookPath(folder), async (db) => {
      if (onlyIfDue && hasBackupFor(folder, new Date())) return;
      await backUp(db, folder);
      await clearUnusedAttachments(db, folder, oldestCopyTime(folder));
      await clearAbandoned(folder);
    }),
  'backup.restore': ({ name }) => restoreBackup(folder, name),
  'files.export': ({ noteIds, path, asZip, format }) =>
    reading(path, (db) =>
      exportNotes(db, folder, (asZip ? zipDestination : folderDestination)(path), noteIds, format),
    ),
};

// One at a time, since a backup and a restore must not meet.
let queue: Promise<unknown> = Promise.resolve();
serveRequests<'transfer'>(({ name, params }) => {
  const answer = queue.then(() => name !== 'close' && calls[name](params as never));
  queue = Promise.allSettled([answer]);
  return answer;
});
