import type { Database } from './database';
import { insertNote, type NewNote } from './notes';

export interface ImportedNote extends NewNote {
  /** Where it came from, and what it held there: together they tell a repeat. */
  source: string;
  contentHash: string;
}

export type ImportOutcome = 'added' | 'added-again' | 'unchanged';

/** Adds a note unless the same source gave the same content before. It never touches an existing note. */
export function addImportedNote(db: Database, note: ImportedNote): ImportOutcome {
  const earlier = db.all<{ content_hash: string }>(
    'SELECT content_hash FROM imports WHERE source = ?',
    note.source,
  );
  if (earlier.some((row) => row.content_hash === note.contentHash)) return 'unchanged';
  const { key } = insertNote(db, note);
  db.run(
    'INSERT INTO imports (note_key, source, content_hash) VALUES (?, ?, ?)',
    key,
    note.source,
    note.contentHash,
  );
  return earlier.length > 0 ? 'added-again' : 'added';
}
