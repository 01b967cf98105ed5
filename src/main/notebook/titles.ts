import type { CallParams } from '../../shared/api';
import { titleKey } from '../../shared/document/plain-text';
import type { NoteSummary } from '../../shared/notes';
import { termsOf } from '../../shared/query/tokenize';
import type { Database } from './database';
import { noteColumns, toSummary, type NoteRow } from './note-rows';

/** Notes by their titles: the title that is the whole text, then those that start with it, then the rest. */
export function notesTitled(
  db: Database,
  { text, exact, exceptNoteId, limit }: CallParams<'notes.titled'>,
): NoteSummary[] {
  const wanted = titleKey(text);
  const terms = termsOf(text);
  const find = (from: string, order: string, ...values: unknown[]) =>
    db.all<NoteRow>(
      `SELECT ${noteColumns} FROM ${from} AND trashed_at IS NULL AND id IS NOT ? ORDER BY ${order} LIMIT ?`,
      ...values,
      exceptNoteId ?? null,
      limit,
    );
  if (!wanted) return exact ? [] : find('notes WHERE true', 'edited_at DESC').map(toSummary);

  const starting = find(
    'note_text CROSS JOIN notes ON key = note_key WHERE title_key BETWEEN ? AND ?',
    'title_key, edited_at DESC',
    wanted,
    exact ? wanted : `${wanted}\u{10ffff}`,
  );
  const containing =
    exact || terms.length === 0 || starting.length === limit
      ? []
      : find(
          'note_terms CROSS JOIN notes ON key = note_terms.rowid WHERE note_terms MATCH ?',
          'note_terms.rowid DESC',
          terms.map((term) => `title : "${term}"*`).join(' AND '),
        );
  return [...new Map([...starting, ...containing].map((row) => [row.key, row])).values()]
    .slice(0, limit)
    .map(toSummary);
}
