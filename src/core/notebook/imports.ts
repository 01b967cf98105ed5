import type { CallResult } from '../../shared/api/calls';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Crypto } from '../ports';
import type { Database, NotebookContext } from './database';
import { summariesOf } from './note-rows';
import { insertNote, type NewNote } from './notes';

export interface Origin {
  /** The source and the hash of its content. Together they identify a repeated import. */
  source: string;
  contentHash: string;
  /** The end of the source, which stays the same when its folder is moved, zipped or uploaded. */
  place?: string;
  runKey?: number;
}

export interface ImportedNote extends NewNote, Origin {
  /** The original name of each file, by its hash. */
  fileNames?: Map<string, string>;
}

export type ImportOutcome = 'added' | 'added-again' | 'unchanged';

export function startImportRun(db: Database, importId: string): number {
  return db.run('INSERT INTO import_runs (id) VALUES (?)', importId).lastInsertRowid;
}

/** The id of the note that this content became before, if it still exists. */
export function importedAs(
  db: Database,
  { source, contentHash, place = source, runKey = 0 }: Origin,
): string | undefined {
  const select = 'SELECT id FROM imports CROSS JOIN notes ON notes.key = note_key';
  return (
    db.get<{ id: string }>(`${select} WHERE source = ? AND +content_hash = ?`, source, contentHash) ??
    db.get<{ id: string }>(
      String.raw`${select} WHERE content_hash = ?1 AND run_key < ?2 AND substr(replace(source, '\', '/'), -length(?3)) = ?3`,
      { 1: contentHash, 2: runKey, 3: `/${place}` },
    )
  )?.id;
}

/** The id is a hash of the source file, so a link can name a note that is not imported yet. */
export function idForImport(crypto: Crypto, { source, contentHash }: Origin): string {
  const hex = crypto.sha256(`${contentHash}${source}`);
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

/** Adds a note unless the same source gave the same content before. It never touches an existing note. */
export function addImportedNote(context: NotebookContext, note: ImportedNote): ImportOutcome {
  const { db } = context;
  if (importedAs(db, note)) return 'unchanged';
  const isKnown = db.get('SELECT 1 FROM imports WHERE source = ?', note.source) !== undefined;
  const { key } = insertNote(context, note);
  db.run(
    'INSERT INTO imports (note_key, source, content_hash, run_key) VALUES (?, ?, ?, ?)',
    key,
    note.source,
    note.contentHash,
    note.runKey ?? 0,
  );
  for (const [hash, name] of note.fileNames ?? [])
    db.run('UPDATE attachment_texts SET name = ? WHERE hash = ? AND name IS NULL', name, hash);
  return isKnown ? 'added-again' : 'added';
}

/**
 * Without an id, the notes of the very latest import. Undoing deletes for good, so it never falls back on an earlier
 * one.
 */
export function keysOfImport(db: Database, importId: string | undefined): number[] {
  const runKey = db.number('SELECT max(key) FROM import_runs WHERE id = coalesce(?, id)', importId ?? null);
  const keys = runKey
    ? Array.from(db.rows<[number]>('SELECT note_key FROM imports WHERE run_key = ?', runKey), ([key]) => key)
    : [];
  if (keys.length === 0) throw new GlossError('not-found', messages.transfer.nothingToUndo);
  return keys;
}

const TITLES_NAMED = 3;

export function latestImport(db: Database): CallResult<'import.latest'> {
  const run = db.get<{ id: string }>('SELECT id FROM import_runs ORDER BY key DESC LIMIT 1');
  const keys = keysOfImport(db, run?.id);
  const titles = summariesOf(db, keys.slice(0, TITLES_NAMED)).map(([, { title }]) => title);
  return { importId: run?.id ?? '', count: keys.length, titles };
}
