import { deflateSync, inflateSync } from 'node:zlib';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { NoteVersion } from '../../shared/notes';
import type { Database } from './database';
import { requireNote } from './note-rows';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
/** In characters of stored JSON. Losing more than this at a stroke may be a mistake. */
const LARGE_LOSS = 200;

interface Stored {
  doc: string;
  edited_at: number;
}

const storedDocument = (db: Database, key: number) =>
  db.get<Stored>('SELECT doc, edited_at FROM documents WHERE note_key = ?', key);

/** Keeps all of the last day's versions, then for a month each day's last and those before a loss, then each week's last. */
function thin(db: Database, key: number): void {
  const old = 'note_key = :key AND kept_at < :now - :day';
  const isPastMonth = 'kept_at < :now - 30 * :day';
  db.run(
    `DELETE FROM versions WHERE ${old} AND (${isPastMonth} OR NOT precedes_loss) AND id NOT IN (
       SELECT max(id) FROM versions WHERE ${old} GROUP BY CAST(kept_at / iif(${isPastMonth}, 7 * :day, :day) AS INTEGER)
     )`,
    { key, now: Date.now(), day: DAY_MS },
  );
}

/** Adds the stored document to its note's history, unless it is there or holds nothing. */
export function keepVersion(
  db: Database,
  key: number,
  precedesLoss = false,
  stored = storedDocument(db, key),
): void {
  if (!stored || !/"(?:text|src|label)":/.test(stored.doc)) return;
  const doc = deflateSync(stored.doc, { level: 1 });
  const last = db.get<{ doc: Buffer }>(
    'SELECT doc FROM versions WHERE note_key = ? ORDER BY id DESC LIMIT 1',
    key,
  );
  if (last?.doc.equals(doc)) return;
  const sql =
    'INSERT INTO versions (note_key, edited_at, kept_at, precedes_loss, doc) VALUES (?, ?, ?, ?, ?)';
  db.run(sql, key, stored.edited_at, Date.now(), Number(precedesLoss), doc);
}

/** Call this before a note's stored document is replaced. */
export function keepVersionIfDue(db: Database, key: number, next: string): void {
  const stored = storedDocument(db, key);
  if (!stored) return;
  const lastKept = db.number('SELECT max(edited_at) FROM versions WHERE note_key = ?', key);
  const hadRested = Date.now() - stored.edited_at >= MINUTE_MS;
  const isLongSince = stored.edited_at - lastKept >= 10 * MINUTE_MS;
  const isLoss = stored.doc.length - next.length > Math.min(LARGE_LOSS, stored.doc.length / 4);
  if (!hadRested && !isLongSince && !isLoss) return;
  keepVersion(db, key, isLoss, stored);
  thin(db, key);
}

export function listVersions(db: Database, noteId: string): NoteVersion[] {
  const sql = 'SELECT id, edited_at AS editedAt FROM versions WHERE note_key = ? ORDER BY id DESC';
  return db.all<NoteVersion>(sql, requireNote(db, noteId).key);
}

/** The version's document, as it was stored. */
export function readVersion(db: Database, noteId: string, versionId: number): string {
  const sql = 'SELECT doc FROM versions WHERE note_key = ? AND id = ?';
  const row = db.get<{ doc: Buffer }>(sql, requireNote(db, noteId).key, versionId);
  if (!row) throw new GlossError('not-found', messages.history.gone);
  return inflateSync(row.doc).toString();
}
