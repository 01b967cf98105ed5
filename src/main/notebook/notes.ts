import { randomUUID } from 'node:crypto';
import type { Node } from 'prosemirror-model';
import type { CallParams, Scope } from '../../shared/api';
import { tagKey } from '../../shared/document/tags';
import type { LibraryOverview, NoteSummary, Page, TagCount } from '../../shared/notes';
import type { Database } from './database';
import { storeSummary } from './summaries';
import { requireNote, scopeCondition, summariesOf, toSummary, type NoteRow } from './note-rows';

const outsideTrash = 'note_key NOT IN (SELECT key FROM notes WHERE trashed_at IS NOT NULL)';

export interface NewNote {
  doc: Node;
  id?: string;
  createdAt?: number;
  editedAt?: number;
  frontMatter?: string;
}

export function insertNote(db: Database, note: NewNote): NoteRow {
  const { doc, id = randomUUID(), editedAt = Date.now(), createdAt = editedAt, frontMatter = null } = note;
  return db.write(() => {
    const { lastInsertRowid } = db.run(
      "INSERT INTO notes (id, title, title_key, preview, created_at, edited_at) VALUES (?, '', '', '', ?, ?)",
      id,
      createdAt,
      editedAt,
    );
    const key = Number(lastInsertRowid);
    db.run(
      'INSERT INTO documents (note_key, doc, front_matter) VALUES (?, ?, ?)',
      key,
      JSON.stringify(doc),
      frontMatter,
    );
    storeSummary(db, key, doc);
    return requireNote(db, id);
  });
}

export function updateNote(
  db: Database,
  { noteId, pinned, trashed }: CallParams<'note.update'>,
): NoteSummary {
  return db.write(() => {
    const { key } = requireNote(db, noteId);
    if (pinned !== undefined) db.run('UPDATE notes SET pinned = ? WHERE key = ?', Number(pinned), key);
    if (trashed !== undefined)
      db.run('UPDATE notes SET trashed_at = ? WHERE key = ?', trashed ? Date.now() : null, key);
    return toSummary(requireNote(db, noteId));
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

function countNotes(db: Database, scope: Scope): number {
  if (scope.kind !== 'tag') return db.number(`SELECT count(*) FROM notes WHERE ${scopeCondition(scope).sql}`);
  return db.number(`SELECT count(*) FROM note_tags WHERE tag = ? AND ${outsideTrash}`, tagKey(scope.label));
}

/** The keys come from an index alone, so that a page far down the list reads none of the notes above it. */
export function listingSql(scope: Scope): string {
  const order = scope.kind === 'trash' ? 'trashed_at DESC' : 'pinned DESC, edited_at DESC, key DESC';
  return `SELECT key FROM notes WHERE ${scopeCondition(scope).sql} ORDER BY ${order} LIMIT ? OFFSET ?`;
}

export function listNotes(
  db: Database,
  { scope, offset, limit }: CallParams<'notes.list'>,
): Page<NoteSummary> {
  return db.read(() => {
    const rows = db.all<{ key: number }>(listingSql(scope), ...scopeCondition(scope).values, limit, offset);
    const items = summariesOf(
      db,
      rows.map((row) => row.key),
    ).map(([, summary]) => summary);
    return { items, total: countNotes(db, scope) };
  });
}

export function libraryOverview(db: Database): LibraryOverview {
  return db.read(() => ({
    counts: {
      all: countNotes(db, { kind: 'all' }),
      pinned: countNotes(db, { kind: 'pinned' }),
      trash: countNotes(db, { kind: 'trash' }),
    },
    tags: db.all<TagCount>(
      `SELECT min(label) AS label, count(*) AS count FROM note_tags
       WHERE ${outsideTrash} GROUP BY tag ORDER BY tag`,
    ),
  }));
}
