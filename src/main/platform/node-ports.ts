import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { Database } from '../../core/notebook/database';
import { checkedFormat } from '../../core/notebook/open-database';
import { explainStorageError } from '../../core/notebook/storage-errors';
import type { Clock, DatabaseName, Databases, Ports } from '../../core/ports';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { attachmentFiles } from './attachment-files';
import { hashOf } from './hash';
import { listBackups, notebookPath } from './notebook-files';
import { connect } from './sqlite';

/** Refuses a notebook that Gloss must not write to, without changing a byte of it. */
function inspect(path: string): void {
  accessSync(path, constants.R_OK | constants.W_OK);
  // On closing, a writable connection would merge an existing log, and a read-only one would leave a new log behind.
  const db = new Database(connect(path, { readonly: existsSync(`${path}-wal`) }));
  try {
    db.read(() => checkedFormat(db));
  } finally {
    db.close();
  }
}

function prepareFolder(folder: string): void {
  const path = notebookPath(folder);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.W_OK);
  if (statSync(path, { throwIfNoEntry: false })?.size) inspect(path);
  // A new notebook in its place would soon push the backups out.
  else if (listBackups(folder).length > 0)
    throw new GlossError('notebook-damaged', messages.notebook.damaged(path, messages.notebook.missing));
}

function databasesIn(folder: string): Databases {
  const pathOf = (name: DatabaseName) => join(folder, `${name}.sqlite`);
  return {
    pathOf,
    open(name) {
      if (name === 'notebook') prepareFolder(folder);
      return connect(pathOf(name));
    },
    remove(name) {
      for (const suffix of ['', '-wal', '-shm']) rmSync(pathOf(name) + suffix, { force: true });
    },
  };
}

const clock: Clock = {
  now: () => Date.now(),
  elapsed: () => performance.now(),
  after(delayMs, work) {
    const timer = setTimeout(work, delayMs);
    return () => clearTimeout(timer);
  },
  soon(work) {
    const turn = setImmediate(work);
    return () => clearImmediate(turn);
  },
};

/** The ports for a notebook that is a folder on a disk. */
export function nodePorts(folder: string): Ports {
  return {
    databases: databasesIn(folder),
    files: attachmentFiles(folder),
    compression: {
      compress: (text) => deflateSync(text, { level: 1 }),
      decompress: (bytes) => inflateSync(bytes).toString(),
    },
    crypto: { sha256: hashOf, randomUuid: randomUUID },
    clock,
  };
}

/** A second connection to a notebook that is already open, for a thread that only reads. */
export function openReader(folder: string): Database {
  const db = new Database(connect(notebookPath(folder), { readonly: true }));
  db.exec('PRAGMA cache_size = -2000');
  return db;
}

export async function withReader<Result>(
  folder: string,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  let db: Database | undefined;
  try {
    return await work((db = openReader(folder)));
  } catch (error) {
    throw explainStorageError(error, notebookPath(folder));
  } finally {
    db?.close();
  }
}
