import type { Node } from 'prosemirror-model';
import { plainText, splitTitle, summarize, titleKey } from '../../shared/document/plain-text';
import { documentFromJson } from '../../shared/document/schema';
import { tagsIn } from '../../shared/document/tags';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { termsOf } from '../../shared/query/tokenize';
import type { Database } from './database';

/** Raise this when these tables, or the tokenizer's output, change. Each notebook then rebuilds them. */
const INDEX_VERSION = 2;

// The terms arrive folded and parted by spaces, so FTS5's own tokenizer has only to split them.
const tables = `
  DROP TABLE IF EXISTS note_text;
  DROP TABLE IF EXISTS note_tags;
  DROP TABLE IF EXISTS note_terms;
  CREATE TABLE note_text (
    note_key INTEGER PRIMARY KEY REFERENCES notes ON DELETE CASCADE,
    title_key TEXT NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX note_text_by_title ON note_text (title_key);
  CREATE TABLE note_tags (
    tag TEXT NOT NULL,
    note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
    label TEXT NOT NULL,
    PRIMARY KEY (tag, note_key)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX note_tags_by_note ON note_tags (note_key);
  CREATE VIRTUAL TABLE note_terms USING fts5 (
    title, body, content = '', contentless_delete = 1, prefix = '1 2 3', tokenize = "ascii tokenchars '+#'"
  );`;

/** Brings all that is derived from a note's document up to date: its title, text, tags and search terms. */
export function indexNote(db: Database, key: number, doc: Node): void {
  const text = plainText(doc);
  const { title, body } = splitTitle(text);
  const summary = summarize(text);
  db.run('UPDATE notes SET title = ?, preview = ? WHERE key = ?', summary.title, summary.preview, key);
  db.run('INSERT OR REPLACE INTO note_text VALUES (?, ?, ?)', key, titleKey(title), body);
  db.run(
    'INSERT OR REPLACE INTO note_terms (rowid, title, body) VALUES (?, ?, ?)',
    key,
    termsOf(title).join(' '),
    termsOf(body).join(' '),
  );
  db.run('DELETE FROM note_tags WHERE note_key = ?', key);
  for (const [tag, label] of tagsIn(doc)) {
    db.run('INSERT INTO note_tags (tag, note_key, label) VALUES (?, ?, ?)', tag, key, label);
  }
}

/** Rebuilds the index if it is missing or of another version. One bad note is reported, and stops no other. */
export function ensureIndex(db: Database, report: (problem: string) => void): void {
  const isCurrent =
    db.number("SELECT max(version) FROM derived_versions WHERE name = 'index'") === INDEX_VERSION;
  const tableCount = db.number(
    "SELECT count(*) FROM sqlite_schema WHERE name IN ('note_text', 'note_tags', 'note_terms')",
  );
  if (isCurrent && tableCount === 3) return;

  db.exec(tables);
  for (const { key, title } of db.all<{ key: number; title: string }>('SELECT key, title FROM notes')) {
    const stored = db.get<{ doc: string }>('SELECT doc FROM documents WHERE note_key = ?', key);
    try {
      indexNote(db, key, documentFromJson(JSON.parse(stored?.doc ?? '')));
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
      report(messages.notebook.indexFailed(title, messageOf(error)));
    }
  }
  db.run("INSERT OR REPLACE INTO derived_versions (name, version) VALUES ('index', ?)", INDEX_VERSION);
}
