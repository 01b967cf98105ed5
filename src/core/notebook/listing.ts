import type { CallParams } from '../../shared/api/calls';
import type { LibraryOverview, NoteSummary, NoteTally, Page, Scope } from '../../shared/notes/types';
import type { SortOrder } from '../../shared/settings/settings';
import { type TagCount, tagKey } from '../../shared/text/tag-labels';
import type { Database } from './database';
import { summariesOf } from './note-rows';

const outsideTrash = 'note_key NOT IN (SELECT key FROM notes WHERE trashed_at IS NOT NULL)';

const conditions: Record<Scope['kind'], string> = {
  all: 'trashed_at IS NULL',
  pinned: 'trashed_at IS NULL AND pinned = 1',
  trash: 'trashed_at IS NOT NULL',
  // The unary plus makes SQLite use the list's index. Otherwise it reads and sorts every note with the tag.
  tag: 'trashed_at IS NULL AND +key IN (SELECT note_key FROM note_tags WHERE tag = :tag)',
};

const orders: Record<SortOrder, string> = {
  edited: 'pinned DESC, edited_at DESC, key DESC',
  created: 'pinned DESC, created_at DESC, key DESC',
  title: 'pinned DESC, title_key, key',
};

function countNotes(db: Database, scope: Scope): number {
  if (scope.kind !== 'tag') return db.number(`SELECT count(*) FROM notes WHERE ${conditions[scope.kind]}`);
  return db.number(`SELECT count(*) FROM note_tags WHERE tag = ? AND ${outsideTrash}`, tagKey(scope.label));
}

/** The keys come from an index alone, so that a page far down the list reads none of the notes above it. */
export function listingSql(scope: Scope, sort: SortOrder): string {
  const order = scope.kind === 'trash' ? 'trashed_at DESC' : orders[sort];
  return `SELECT key FROM notes WHERE ${conditions[scope.kind]} ORDER BY ${order} LIMIT :limit OFFSET :offset`;
}

function listKeys(db: Database, { scope, sort, offset, limit }: CallParams<'notes.list'>): number[] {
  const tag = scope.kind === 'tag' ? tagKey(scope.label) : undefined;
  return db.all<{ key: number }>(listingSql(scope, sort), { tag, limit, offset }).map((row) => row.key);
}

export function listNotes(db: Database, params: CallParams<'notes.list'>): Page<NoteSummary> {
  return db.read(() => ({
    items: summariesOf(db, listKeys(db, params)).map(([, summary]) => summary),
    total: countNotes(db, params.scope),
  }));
}

export function idsOf(db: Database, keys: number[]): string[] {
  const sql = 'SELECT notes.id FROM json_each(?) AS wanted CROSS JOIN notes ON notes.key = wanted.value';
  return Array.from(db.rows<[string]>(sql, JSON.stringify(keys)), ([id]) => id);
}

export const listNoteIds = (db: Database, params: CallParams<'notes.listIds'>) =>
  idsOf(db, listKeys(db, params));

export function tallyNotes(db: Database, noteIds: string[]): NoteTally {
  const chosen = 'notes WHERE id IN (SELECT value FROM json_each(?))';
  const ids = JSON.stringify(noteIds);
  const counts = db.get<Omit<NoteTally, 'tags'>>(
    `SELECT count(*) AS count, total(pinned) AS pinned, count(trashed_at) AS trashed FROM ${chosen}`,
    ids,
  );
  const tags = db.all<TagCount>(
    `SELECT min(label) AS label, count(*) AS count FROM note_tags WHERE is_own AND note_key IN (SELECT key FROM ${chosen}) GROUP BY tag`,
    ids,
  );
  return { count: 0, pinned: 0, trashed: 0, ...counts, tags };
}

export function libraryOverview(db: Database): LibraryOverview {
  return db.read(() => ({
    counts: {
      all: countNotes(db, { kind: 'all' }),
      pinned: countNotes(db, { kind: 'pinned' }),
      trash: countNotes(db, { kind: 'trash' }),
    },
    tags: db.all<TagCount>(
      `SELECT min(label) AS label, count(*) AS count FROM note_tags WHERE ${outsideTrash} GROUP BY tag ORDER BY tag`,
    ),
  }));
}
