// node bench/other-engines.js ENGINE NOTES: each runs in a process of its own, so that its memory can be told apart.
import { join } from 'node:path';
import { makeFolder, removeFolder } from '../test/support/files.js';
import { generateNotes, generateQueries, keystrokesOf } from './corpus.js';
import { p95 } from './report.js';

const LIMIT = 20;
const folder = makeFolder();

const fts5 = (options) => async (notes) => {
  const { default: Sqlite } = await import('better-sqlite3');
  const db = new Sqlite(join(folder, 'fts5.sqlite'));
  db.exec(`CREATE VIRTUAL TABLE notes USING fts5 (title, body${options})`);
  const insert = db.prepare('INSERT INTO notes VALUES (?, ?)');
  db.transaction(() => notes.forEach(({ title, body }) => insert.run(title, body)))();
  const select = db.prepare(
    `SELECT rowid FROM notes WHERE notes MATCH ? ORDER BY bm25(notes) LIMIT ${LIMIT}`,
  );
  const quoted = (query) => query.trim().replace(/\S+/g, '"$&"');
  return (query) => select.all(quoted(query) + (query.endsWith(' ') ? '' : '*'));
};

const engines = {
  fts5: fts5(''),
  'fts5-prefix': fts5(", prefix = '1 2 3'"),
  async minisearch(notes) {
    const { default: MiniSearch } = await import('minisearch');
    const index = new MiniSearch({ fields: ['title', 'body'] });
    notes.forEach(({ title, body }, id) => index.add({ id, title, body }));
    const prefix = (_term, position, terms) => position === terms.length - 1;
    return (query) => index.search(query, { prefix, combineWith: 'AND' }).slice(0, LIMIT);
  },
  async flexsearch(notes) {
    const { Index } = await import('flexsearch');
    const index = new Index({ tokenize: 'forward' });
    notes.forEach(({ title, body }, id) => index.add(id, `${title}\n${body}`));
    return (query) => index.search(query, { limit: LIMIT });
  },
};

try {
  const notes = generateNotes(Number(process.argv[3]));
  const before = process.memoryUsage.rss();
  const started = performance.now();
  const search = await engines[process.argv[2]](notes);
  const seconds = (performance.now() - started) / 1_000;
  const times = keystrokesOf(generateQueries(notes)).map((query) => {
    const start = performance.now();
    search(query);
    return performance.now() - start;
  });
  console.log(
    JSON.stringify({ p95: p95(times), seconds, megabytes: (process.memoryUsage.rss() - before) / 2 ** 20 }),
  );
} finally {
  removeFolder(folder);
}
