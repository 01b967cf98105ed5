import type { Node } from 'prosemirror-model';
import { SCHEMA_VERSION } from '../../shared/document/versions';
import type { Database, NotebookContext } from './database';
import type { DocumentRow } from './documents';
import { type NoteRow, requireNote } from './note-rows';
import { storeSummary } from './summaries';

export interface NewNote {
  doc: Node;
  /** What to store in place of `doc`, which is the same in an older schema. */
  asSent?: DocumentRow;
  id?: string;
  createdAt?: number;
  editedAt?: number;
  frontMatter?: string;
  pinned?: boolean;
  trashed?: boolean;
}

export function insertNote({ db, ports }: NotebookContext, note: NewNote): NoteRow {
  const now = ports.clock.now();
  const {
    doc,
    id = ports.crypto.randomUuid(),
    editedAt = now,
    createdAt = editedAt,
    frontMatter = null,
  } = note;
  return db.write(() => {
    const { lastInsertRowid: key } = db.run(
      "INSERT INTO notes (id, title, title_key, preview, created_at, edited_at, pinned, trashed_at) VALUES (?, '', '', '', ?, ?, ?, ?)",
      id,
      createdAt,
      editedAt,
      Number(note.pinned ?? false),
      note.trashed ? now : null,
    );
    db.run(
      'INSERT INTO documents (note_key, edited_at, doc, schema_version, front_matter) VALUES (?, ?, ?, ?, ?)',
      key,
      editedAt,
      note.asSent?.doc ?? JSON.stringify(doc),
      note.asSent?.schema_version ?? SCHEMA_VERSION,
      frontMatter,
    );
    storeSummary(db, key, doc);
    return requireNote(db, id);
  });
}

/** Only notes in the Trash can be deleted for good. */
export function eraseNotes(db: Database, noteIds: string[] | 'all'): void {
  db.run(
    'DELETE FROM notes WHERE trashed_at IS NOT NULL AND (? OR id IN (SELECT value FROM json_each(?)))',
    Number(noteIds === 'all'),
    JSON.stringify(noteIds),
  );
}

export function discardNote(db: Database, noteId: string): void {
  db.run('DELETE FROM notes WHERE id = ? AND version = 0 AND NOT pinned AND trashed_at IS NULL', noteId);
}
