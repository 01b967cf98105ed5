import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Databases } from '../ports';
import { Database } from './database';
import { migrations } from './migrations';

/** "Glos", in the file's header. */
const APPLICATION_ID = 0x476c6f73;

/** The notebook's format. Throws if it is another program's database, or a newer Gloss's. */
export function checkedFormat(db: Database): number {
  const format = db.number('PRAGMA user_version');
  const isEmpty = format === 0 && db.number('SELECT count(*) FROM sqlite_schema') === 0;
  if (!isEmpty && db.number('PRAGMA application_id') !== APPLICATION_ID) {
    throw new GlossError('notebook-damaged', messages.notebook.damaged(db.path, messages.notebook.foreign));
  }
  if (format > migrations.length) {
    throw new GlossError('notebook-too-new', messages.notebook.tooNew(db.path, format, migrations.length));
  }
  return format;
}

/**
 * Opens or creates the notebook's database, at the current format. `prepare` runs in the same transaction as the
 * migrations, so a notebook is never left half made.
 */
export function openDatabase(
  databases: Databases,
  prepare: (db: Database, isNew: boolean) => void,
): Database {
  const db = new Database(databases.open('notebook'));
  try {
    // FULL flushes the log at each commit, so an acknowledged edit outlives a power cut too. On macOS, only
    // `fullfsync` gets it past the disk's own cache.
    db.exec(
      'PRAGMA fullfsync = ON; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON',
    );
    db.write(() => {
      const format = checkedFormat(db);
      for (const [index, migration] of migrations.entries()) {
        if (index < format) continue;
        db.exec(
          `${migration}; PRAGMA user_version = ${index + 1}; PRAGMA application_id = ${APPLICATION_ID}`,
        );
      }
      prepare(db, format === 0);
    });
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
