import type { CallOf, Handlers } from '../../shared/api/calls';
import { withReader } from '../platform/node-ports';
import { hasBackupFor, listBackups } from '../platform/notebook-files';
import { clearAbandoned } from '../platform/uploads';
import { answerCalls, createQueue, folder } from '../workers/serve';
import { backUp, newestGoodBackup, oldestCopyTime, restoreBackup } from './backups';
import { clearUnusedAttachments } from './unused-attachments';

// One call at a time, since a backup and a restore must not run together.
const queue = createQueue();

function makeBackup(onlyIfDue: boolean): Promise<void> {
  return withReader(folder, async (db) => {
    if (onlyIfDue && hasBackupFor(folder, new Date())) return;
    await backUp(db, folder);
    await clearUnusedAttachments(db, folder, oldestCopyTime(folder));
    await clearAbandoned(folder);
  });
}

const calls: Handlers<CallOf<'backups'>> = {
  'backup.list': () => queue(() => ({ folder, backups: listBackups(folder) })),
  'backup.newestGood': () => queue(() => newestGoodBackup(folder) ?? null),
  'backup.make': ({ onlyIfDue }) => queue(() => makeBackup(onlyIfDue)),
  'backup.restore': ({ name }) => queue(() => restoreBackup(folder, name)),
};

answerCalls(() => calls, { close: () => queue(() => undefined) });
