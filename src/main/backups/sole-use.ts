import { existsSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { isDamage } from '../../core/notebook/storage-errors';
import { GlossError, systemCodeOf } from '../../shared/errors';
import { messages } from '../../shared/messages';

/** Long enough for a command that is about to end. */
const WAIT_MS = 500;

/** Each connection to a database with a log holds a shared lock for as long as it is open, so this one is then refused. */
function lockOutOthers(connection: Sqlite.Database): void {
  try {
    connection.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA user_version');
  } catch (error) {
    // The lock is taken before any page is read.
    if (!isDamage(error)) throw error;
  }
}

/**
 * Runs `move`, which must move a database's files away, unless another process has them open. That one would go on
 * saving to files that are no longer the notebook.
 */
export function moveIfUnused(path: string, move: () => void): void {
  // Windows refuses the move by itself. With no log, nothing has it open. And SQLite would delete an empty file's log.
  const needsLock =
    process.platform !== 'win32' &&
    existsSync(`${path}-wal`) &&
    Boolean(statSync(path, { throwIfNoEntry: false })?.size);
  const connection = needsLock ? new Sqlite(path, { timeout: WAIT_MS }) : undefined;
  try {
    if (connection) lockOutOthers(connection);
    move();
  } catch (error) {
    if (!/^(?:SQLITE_BUSY|EBUSY)/.test(systemCodeOf(error))) throw error;
    throw new GlossError('notebook-locked', messages.backups.inUse, { cause: error });
  } finally {
    // Closed only after the move, so that SQLite does not merge the log into the file that is being set aside.
    connection?.close();
  }
}
