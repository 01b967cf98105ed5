import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../../core/notebook/database';
import { GlossError, systemCodeOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { hashOf } from '../../platform/hash';
import { connect } from '../../platform/sqlite';
import { mirrorStateIn } from './location';

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS notes (
    id TEXT PRIMARY KEY,
    title TEXT NOT NULL,
    name TEXT NOT NULL,
    -- That of the note's change which the file holds. Null while it is due.
    stamp INTEGER,
    -- The hash is recorded before the file is written, so after a crash the file has one or the other.
    hash TEXT,
    former_hash TEXT
  ) STRICT;
  CREATE TABLE IF NOT EXISTS files (src TEXT PRIMARY KEY, name TEXT NOT NULL, is_copied INTEGER NOT NULL DEFAULT 0) STRICT;
  CREATE TABLE IF NOT EXISTS uses (
    id TEXT NOT NULL REFERENCES notes ON DELETE CASCADE, src TEXT NOT NULL, PRIMARY KEY (id, src)
  ) STRICT, WITHOUT ROWID`;

export interface MirroredNote {
  id: string;
  title: string;
  name: string;
  stamp: number | null;
  hash: string | null;
  former_hash: string | null;
}

export interface MirroredFile {
  src: string;
  name: string;
  is_copied: number;
}

/**
 * The record of what Gloss has written to one folder. It stands apart from the notebook, so restoring a backup does not
 * lose track of those files. While it is open, no other process can mirror to that folder.
 */
export function openLedger(folder: string, path: string): Database {
  mkdirSync(mirrorStateIn(folder), { recursive: true });
  const file = join(mirrorStateIn(folder), `${hashOf(path).slice(0, 16)}.sqlite`);
  const ledger = new Database(connect(file));
  try {
    ledger.exec(
      'PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON',
    );
    ledger.write(() => ledger.exec(SCHEMA));
    return ledger;
  } catch (error) {
    ledger.close();
    throw systemCodeOf(error) === 'SQLITE_BUSY'
      ? new GlossError('notebook-locked', messages.transfer.mirrorBusy)
      : error;
  }
}
