import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { NoteSummary } from '../../shared/notes/types';
import type { Database } from './database';

export interface NoteRow {
  key: number;
  id: string;
  title: string;
  preview: string;
  created_at: number;
  edited_at: number;
  pinned: number;
  trashed_at: number | null;
  version: number;
  compacted_version: number;
  /** A JSON array of labels. */
  tags: string;
}

export const noteColumns =
  'notes.*, (SELECT json_group_array(label) FROM note_tags WHERE note_tags.note_key = notes.key AND is_own) AS tags';

export function toSummary(row: NoteRow): NoteSummary {
  return {
    id: row.id,
    title: row.title,
    preview: row.preview,
    createdAt: row.created_at,
    editedAt: row.edited_at,
    pinned: row.pinned === 1,
    trashed: row.trashed_at !== null,
    tags: JSON.parse(row.tags) as string[],
  };
}

/** In the order of the keys. A note that has just been erased is left out. */
export function summariesOf(db: Database, keys: number[]): [key: number, summary: NoteSummary][] {
  return db
    .all<NoteRow>(
      `SELECT ${noteColumns} FROM json_each(?) AS wanted CROSS JOIN notes ON notes.key = wanted.value`,
      JSON.stringify(keys),
    )
    .map((row) => [row.key, toSummary(row)]);
}

export function findNote(db: Database, id: string): NoteRow | undefined {
  return db.get<NoteRow>(`SELECT ${noteColumns} FROM notes WHERE id = ?`, id);
}

export function requireNote(db: Database, id: string): NoteRow {
  const row = findNote(db, id);
  if (!row) throw new GlossError('not-found', messages.notebook.noSuchNote);
  return row;
}
