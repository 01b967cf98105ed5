import Sqlite from 'better-sqlite3';
import type { Connection, Statement } from '../../core/ports';

const LOCK_TIMEOUT_MS = 4_000;

function statementOf(sqlite: Sqlite.Database, sql: string): Statement {
  // A statement stays in the mode that gives arrays, so `rows` has one of its own.
  let forObjects: Sqlite.Statement | undefined;
  let forArrays: Sqlite.Statement | undefined;
  const prepared = () => (forObjects ??= sqlite.prepare(sql));
  return {
    get: (values) => prepared().get(...values),
    all: (values) => prepared().all(...values),
    rows: (values) =>
      (forArrays ??= sqlite.prepare(sql).raw()).iterate(...values) as IterableIterator<unknown[]>,
    // A row's id is a bigint only where that has been asked for.
    run: (values) => prepared().run(...values) as ReturnType<Statement['run']>,
  };
}

export function connect(path: string, { readonly = false } = {}): Connection {
  const sqlite = new Sqlite(path, { readonly, timeout: LOCK_TIMEOUT_MS });
  return {
    path,
    get isInTransaction() {
      return sqlite.inTransaction;
    },
    prepare: (sql) => statementOf(sqlite, sql),
    exec: (script) => void sqlite.exec(script),
    defineFunction: (name, compute) => void sqlite.function(name, compute),
    close: () => void sqlite.close(),
  };
}

/** Copies in one step, and so from one snapshot. Smaller steps would start over at each edit. */
export async function copyDatabase(from: string, to: string): Promise<void> {
  const sqlite = new Sqlite(from, { readonly: true, timeout: LOCK_TIMEOUT_MS });
  await sqlite.backup(to, { progress: () => 2 ** 31 - 1 }).finally(() => sqlite.close());
}
