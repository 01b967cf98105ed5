import type { Transform } from 'prosemirror-transform';
import type { CallParams } from '../../shared/api/calls';
import { MOST_NOTES_NAMED, type NamedNote, type UndoReport } from '../../shared/api/transfer';
import { renameTag, setTag } from '../../shared/document/commands/notes';
import { GlossError, hasCode, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { isTagLabel, MAX_TAG_LENGTH, tagKey } from '../../shared/text/tag-labels';
import { keysOfImport } from './imports';
import { linkersOf, relabelLinks } from './links';
import { requireNote } from './note-rows';
import type { Notebook } from './notebook';

const SLICE_MS = 25;

/** Changes many notes a few at a time, so that saving goes on in between. */
async function eachInSlices(
  notebook: Notebook,
  keys: number[],
  change: (key: number) => void,
): Promise<void> {
  const { clock } = notebook.ports;
  const waiting = [...keys];
  try {
    while (waiting.length > 0) {
      const deadline = clock.elapsed() + SLICE_MS;
      notebook.edits.write(() => {
        for (let key; clock.elapsed() < deadline && (key = waiting.pop()) !== undefined;) change(key);
      });
      await new Promise<void>((resolve) => clock.soon(resolve));
    }
  } finally {
    notebook.emit({ type: 'notebook.stale' });
  }
}

/** Each edit is stored as steps, so it merges with typing. A note that cannot be read is reported and skipped. */
function editAll(notebook: Notebook, keys: number[], edit: (transform: Transform) => void): Promise<void> {
  return eachInSlices(notebook, keys, (key) => {
    try {
      notebook.edits.edit(key, edit);
    } catch (error) {
      if (!hasCode(error, 'unreadable')) throw error;
      notebook.emit({ type: 'problem', message: messageOf(error) });
    }
  });
}

function keysOf({ db }: Notebook, noteIds: string[]): number[] {
  const sql = 'SELECT key FROM notes WHERE id IN (SELECT value FROM json_each(?))';
  return db.all<{ key: number }>(sql, JSON.stringify(noteIds)).map((row) => row.key);
}

function checkLabel(label: string): void {
  if (!isTagLabel(label))
    throw new GlossError('invalid-request', messages.library.newTag.invalid(MAX_TAG_LENGTH));
}

export function updateNotes(notebook: Notebook, { noteIds, pinned, trashed }: CallParams<'notes.update'>) {
  const { db } = notebook;
  return eachInSlices(notebook, keysOf(notebook, noteIds), (key) => {
    if (pinned !== undefined) db.run('UPDATE notes SET pinned = ? WHERE key = ?', Number(pinned), key);
    if (trashed !== undefined)
      db.run(
        'UPDATE notes SET trashed_at = ? WHERE key = ?',
        trashed ? notebook.ports.clock.now() : null,
        key,
      );
  });
}

/** Deletes an import's notes for good, since their files can bring them back. Any that has been edited stays. */
export async function undoImport(
  notebook: Notebook,
  { importId }: CallParams<'import.undo'>,
): Promise<UndoReport> {
  const { db } = notebook;
  const report: UndoReport = { removed: 0, kept: 0, keptNotes: [] };
  await eachInSlices(notebook, keysOfImport(db, importId), (key) => {
    if (db.run('DELETE FROM notes WHERE key = ? AND version = 0', key).changes > 0)
      return void report.removed++;
    const note = db.get<NamedNote>('SELECT id, title FROM notes WHERE key = ?', key);
    if (note && report.kept++ < MOST_NOTES_NAMED) report.keptNotes.push(note);
  });
  return report;
}

export function tagNotes(notebook: Notebook, { noteIds, label, isWanted }: CallParams<'notes.tag'>) {
  checkLabel(label);
  return editAll(notebook, keysOf(notebook, noteIds), (transform) => setTag(transform, label, isWanted));
}

export function renameTagEverywhere(notebook: Notebook, { from, to }: CallParams<'library.renameTag'>) {
  if (to !== null) checkLabel(to);
  notebook.compactPending();
  const rows = notebook.db.all<{ note_key: number }>(
    'SELECT note_key FROM note_tags WHERE tag = ?',
    tagKey(from),
  );
  return editAll(
    notebook,
    rows.map((row) => row.note_key),
    (transform) => renameTag(transform, from, to),
  );
}

export function relabelLinksTo(notebook: Notebook, { noteId, oldTitle }: CallParams<'note.relabelLinks'>) {
  notebook.compactPending();
  const { title } = requireNote(notebook.db, noteId);
  return editAll(notebook, linkersOf(notebook.db, noteId), (transform) =>
    relabelLinks(transform, noteId, oldTitle, title),
  );
}
