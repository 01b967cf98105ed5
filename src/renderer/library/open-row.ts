import { parseQuery } from '../../shared/query/parse';
import { openNote } from '../editor/open-note';
import { fetchRow, useListing } from './listing';

/** Opens the note at an index of the list, at its match if the list is of search results. */
export async function openRow(index: number, { focus = false } = {}): Promise<void> {
  const row = await fetchRow(index);
  if (row) openNote(row.id, { focus, matches: parseQuery(useListing.getState().listing?.query ?? '') });
}
