import { createHash, randomUUID } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import initSqlite from '@sqlite.org/sqlite-wasm';
import { nodePorts } from '../../src/main/platform/node-ports';

const { oo1, capi } = await initSqlite();

/** Gives errors the `code` that the port promises. */
function withCode(work) {
  try {
    return work();
  } catch (error) {
    throw Object.assign(error, { code: capi.sqlite3_js_rc_str(error.resultCode & 0xff) });
  }
}

function statementOf(db, sql) {
  const statement = withCode(() => db.prepare(sql));
  function bind(values) {
    const [first] = values;
    const byName = first?.constructor === Object;
    for (let index = 1; index <= statement.parameterCount; index++)
      statement.bind(index, byName ? first[statement.getParamName(index).slice(1)] : values[index - 1]);
  }
  function* each(values, makeRow) {
    try {
      bind(values);
      while (withCode(() => statement.step())) yield statement.get(makeRow());
    } finally {
      capi.sqlite3_reset(statement.pointer);
      statement.reset();
    }
  }
  const all = (values) => [...each(values, () => ({}))];
  return {
    all,
    get: (values) => all(values)[0],
    rows: (values) => each(values, () => []),
    run(values) {
      all(values);
      return { changes: db.changes(), lastInsertRowid: Number(capi.sqlite3_last_insert_rowid(db)) };
    },
  };
}

function connect(path) {
  const db = new oo1.DB(path, 'c');
  return {
    path,
    get isInTransaction() {
      return !capi.sqlite3_get_autocommit(db);
    },
    prepare: (sql) => statementOf(db, sql),
    exec: (script) => withCode(() => void db.exec(script)),
    defineFunction: (name, compute) => void db.createFunction(name, () => compute(), { arity: 0 }),
    close: () => db.close(),
  };
}

/** Ports on SQLite's WebAssembly build, whose files are in memory. */
export function wasmPorts() {
  const prefix = randomUUID();
  const generations = { notebook: 0, 'search-index': 0 };
  const pathOf = (name) => `/${prefix}-${name}-${generations[name]}`;
  const files = new Set();
  return {
    databases: { pathOf, open: (name) => connect(pathOf(name)), remove: (name) => void generations[name]++ },
    files: {
      has: (hash) => files.has(hash),
      async add(content) {
        const hash = createHash('sha256');
        for await (const chunk of content) hash.update(chunk);
        const digest = hash.digest('hex');
        files.add(digest);
        return digest;
      },
    },
    compression: {
      compress: (text) => new Uint8Array(deflateSync(text)),
      decompress: (bytes) => inflateSync(bytes).toString(),
    },
    crypto: nodePorts('').crypto,
    clock: nodePorts('').clock,
  };
}
