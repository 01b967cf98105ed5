import { Database } from '../notebook/database';
import type { Databases } from '../ports';

/** Raise this when these tables, or the keys that a note is given, change. Each notebook then builds its index anew. */
const INDEX_VERSION = 2;

// Terms arrive folded and parted by spaces, so FTS5's own tokenizer has only to split them.
const phraseOptions = `content = '', contentless_delete = 1, prefix = '1 2', tokenize = "ascii tokenchars '+#'"`;

const schema = {
  entries: `TABLE entries (
    key INTEGER PRIMARY KEY, stamp INTEGER, flags INTEGER, length INTEGER, created_at INTEGER, edited_at INTEGER
  ) STRICT`,
  texts:
    'TABLE texts (key INTEGER PRIMARY KEY, title_key TEXT, title TEXT, labels TEXT, body TEXT, files TEXT) STRICT',
  texts_by_title: 'INDEX texts_by_title ON texts (title_key)',
  postings:
    'TABLE postings (block INTEGER, term TEXT, notes BLOB, PRIMARY KEY (block, term)) STRICT, WITHOUT ROWID',
  words: 'TABLE words (length INTEGER, word TEXT, PRIMARY KEY (length, word)) STRICT, WITHOUT ROWID',
  title_phrases: `VIRTUAL TABLE title_phrases USING fts5 (terms, ${phraseOptions})`,
  note_phrases: `VIRTUAL TABLE note_phrases USING fts5 (terms, ${phraseOptions})`,
};

const isEmpty = (index: Database) => index.number('SELECT count(*) FROM sqlite_schema') === 0;

function isCurrent(index: Database): boolean {
  const names = index.all<{ name: string }>('SELECT name FROM sqlite_schema').map((row) => row.name);
  return (
    index.number('PRAGMA user_version') === INDEX_VERSION &&
    Object.keys(schema).every((name) => names.includes(name))
  );
}

function create(index: Database): void {
  index.write(() => {
    // Another process may have got there first.
    if (!isEmpty(index)) return;
    for (const definition of Object.values(schema)) index.exec(`CREATE ${definition}`);
    index.exec(`PRAGMA user_version = ${INDEX_VERSION}`);
  });
}

/**
 * The index is a file of its own, so that writing it never takes the lock that saving needs. One of another version
 * is replaced by an empty one.
 */
export function openIndex(databases: Databases): Database {
  const index = new Database(databases.open('search-index'));
  try {
    // A power cut may cost the last commits, and those notes are then indexed again.
    index.exec(`PRAGMA page_size = 8192; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
      PRAGMA cache_size = -12000; PRAGMA journal_size_limit = ${16 * 2 ** 20}`);
    if (isEmpty(index)) create(index);
    if (isCurrent(index)) return index;
  } catch (error) {
    index.close();
    throw error;
  }
  index.close();
  databases.remove('search-index');
  return openIndex(databases);
}
