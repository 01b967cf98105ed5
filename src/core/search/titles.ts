import type { CallParams } from '../../shared/api/calls';
import { titleKey } from '../../shared/document/plain-text';
import type { NoteSummary } from '../../shared/notes/types';
import { literalQuery, type Query } from '../../shared/query/parse';
import type { Database } from '../notebook/database';
import { noteColumns, summariesOf, toSummary, type NoteRow } from '../notebook/note-rows';
import type { Finder } from './finder';
import { matchingKeys } from './matching';
import { rankedPage } from './ranking';

type Params = CallParams<'notes.titled'>;

/** The notes whose titles are the text or start with it. This needs no index, so links work while that is rebuilt. */
export function titlesStarting(
  notebook: Database,
  { text, exact, exceptNoteId, limit }: Params,
): NoteSummary[] {
  const wanted = titleKey(text);
  const find = (condition: string, order: string, ...values: unknown[]) =>
    notebook
      .all<NoteRow>(
        `SELECT ${noteColumns} FROM notes WHERE ${condition} AND trashed_at IS NULL AND id IS NOT ? ORDER BY ${order} LIMIT ?`,
        ...values,
        exceptNoteId ?? null,
        limit,
      )
      .map(toSummary);
  if (!wanted) return exact ? [] : find('true', 'edited_at DESC');
  return find(
    'title_key BETWEEN ? AND ?',
    'title_key, edited_at DESC',
    wanted,
    exact ? wanted : `${wanted}\u{10ffff}`,
  );
}

/** Adds the notes whose titles have words that start with each of the text's. */
export function withTitlesContaining(
  notebook: Database,
  finder: Finder,
  { text, exceptNoteId, limit }: Params,
  found: NoteSummary[],
): NoteSummary[] {
  const query: Query = literalQuery(text).map((clause) =>
    clause.map((term) => ({
      ...term,
      kind: 'title',
      phrase: { words: term.phrase?.words ?? [], prefix: true },
    })),
  );
  const keys = matchingKeys(finder, query, { scope: { kind: 'all' } });
  const more = summariesOf(notebook, rankedPage(finder, query, keys, { offset: 0, limit: 2 * limit + 1 }))
    .map(([, summary]) => summary)
    .filter(({ id }) => id !== exceptNoteId && !found.some((note) => note.id === id));
  return [...found, ...more].slice(0, limit);
}
