import type { Node } from 'prosemirror-model';
import { pendingRewrites } from '../../shared/document/versions';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { HistoryEntry } from '../../shared/notes/types';
import type { Database, NotebookContext } from './database';
import { parseStored, type DocumentRow } from './documents';
import { requireNote } from './note-rows';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
/** In characters of stored JSON. Losing more than this at a stroke may be a mistake. */
const LARGE_LOSS = 200;

interface Stored extends DocumentRow {
  edited_at: number;
}

const storedDocument = (db: Database, key: number) =>
  db.get<Stored>('SELECT doc, schema_version, edited_at FROM documents WHERE note_key = ?', key);

/** Keeps all of the last day's versions, then for a month each day's last and those before a loss, then each week's last. */
function thin({ db, ports }: NotebookContext, key: number): void {
  const old = 'note_key = :key AND kept_at < :now - :day';
  const isPastMonth = 'kept_at < :now - 30 * :day';
  db.run(
    `DELETE FROM versions WHERE ${old} AND (${isPastMonth} OR NOT precedes_loss) AND id NOT IN (
       SELECT max(id) FROM versions WHERE ${old} GROUP BY CAST(kept_at / iif(${isPastMonth}, 7 * :day, :day) AS INTEGER)
     )`,
    { key, now: ports.clock.now(), day: DAY_MS },
  );
}

/** Adds the stored document to its note's history, unless it is there or holds nothing. */
export function keepVersion(
  { db, ports }: NotebookContext,
  key: number,
  precedesLoss = false,
  stored = storedDocument(db, key),
): void {
  if (!stored || !/"(?:text|src|label)":/.test(stored.doc)) return;
  const doc = ports.compression.compress(stored.doc);
  const isKept = db.number(
    'SELECT doc = ? FROM versions WHERE note_key = ? ORDER BY id DESC LIMIT 1',
    doc,
    key,
  );
  if (isKept) return;
  const sql =
    'INSERT INTO versions (note_key, edited_at, kept_at, precedes_loss, doc, schema_version) VALUES (?, ?, ?, ?, ?, ?)';
  db.run(sql, key, stored.edited_at, ports.clock.now(), Number(precedesLoss), doc, stored.schema_version);
}

/** Call this before a note's stored document is replaced. */
export function keepVersionIfDue(context: NotebookContext, key: number, next: string): void {
  const { db, ports } = context;
  const stored = storedDocument(db, key);
  if (!stored) return;
  const lastKept = db.number('SELECT max(edited_at) FROM versions WHERE note_key = ?', key);
  const hadRested = ports.clock.now() - stored.edited_at >= MINUTE_MS;
  const isLongSince = stored.edited_at - lastKept >= 10 * MINUTE_MS;
  const isLoss = stored.doc.length - next.length > Math.min(LARGE_LOSS, stored.doc.length / 4);
  if (!hadRested && !isLongSince && !isLoss) return;
  keepVersion(context, key, isLoss, stored);
  thin(context, key);
}

export function listVersions(db: Database, noteId: string): HistoryEntry[] {
  const sql = 'SELECT id, edited_at AS editedAt FROM versions WHERE note_key = ? ORDER BY id DESC';
  return db.all<HistoryEntry>(sql, requireNote(db, noteId).key);
}

/** The version's document, in today's schema. */
export function readVersion({ db, ports }: NotebookContext, noteId: string, versionId: number): Node {
  const sql = 'SELECT doc, schema_version FROM versions WHERE note_key = ? AND id = ?';
  const row = db.get<{ doc: Uint8Array; schema_version: number }>(
    sql,
    requireNote(db, noteId).key,
    versionId,
  );
  if (!row) throw new GlossError('not-found', messages.history.gone);
  const { doc, schemaVersion } = parseStored({ ...row, doc: ports.compression.decompress(row.doc) });
  return pendingRewrites(doc, schemaVersion).doc;
}
