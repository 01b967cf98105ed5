import type { Transform } from 'prosemirror-transform';
import { chipOf, linkedTitle } from '../../shared/document/nodes/chip';
import { titleKey } from '../../shared/document/plain-text';
import { byTitle } from '../../shared/document/references';
import type { NoteSummary } from '../../shared/notes/types';
import type { Database } from './database';
import { requireNote, summariesOf } from './note-rows';

/** The note that a link by title leads to: the one that has that title, or else the one that last had it. */
export function keyOfTitled(db: Database, title: string): number | undefined {
  return (
    db.get<{ key: number }>(
      'SELECT key FROM notes WHERE title_key = ? AND trashed_at IS NULL ORDER BY edited_at DESC',
      titleKey(title),
    ) ?? db.get<{ key: number }>('SELECT note_key AS key FROM former_titles WHERE target = ?', byTitle(title))
  )?.key;
}

/** The keys of the notes outside the Trash that link to a note, the latest edited first. */
export function linkersOf(db: Database, noteId: string): number[] {
  const { key, title } = requireNote(db, noteId);
  const former = db.all<{ target: string }>('SELECT target FROM former_titles WHERE note_key = ?', key);
  const titles = [title, ...former.map(({ target }) => target.slice(byTitle('').length))];
  const targets = [noteId, ...titles.filter((known) => keyOfTitled(db, known) === key).map(byTitle)];
  const rows = db.all<{ key: number }>(
    `SELECT key FROM notes WHERE key IN (SELECT note_key FROM note_links WHERE target IN (SELECT value FROM json_each(?)))
     AND key != ? AND +trashed_at IS NULL ORDER BY +edited_at DESC`,
    JSON.stringify(targets),
    key,
  );
  return rows.map((row) => row.key);
}

const MOST_BACKLINKS = 200;

export function backlinks(db: Database, noteId: string): NoteSummary[] {
  return summariesOf(db, linkersOf(db, noteId).slice(0, MOST_BACKLINKS)).map(([, summary]) => summary);
}

/** Gives the links that read as a note's old title its new one. Links in other words keep those. */
export function relabelLinks(transform: Transform, noteId: string, oldTitle: string, title: string): void {
  transform.doc.descendants((node, position) => {
    const chip = chipOf(node);
    if (chip?.kind !== 'note' || titleKey(chip.label) !== titleKey(oldTitle)) return;
    if (chip.target === noteId || linkedTitle(chip) === chip.label)
      transform.setNodeMarkup(position, null, { ...chip, label: title, target: noteId });
  });
}
