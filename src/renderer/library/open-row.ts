import { parseQuery } from '../../shared/query/parse';
import { openNote } from '../editor/open-note';
import { rememberSearch } from '../search/saved-searches';
import { fetchRow, useListing } from './listing';

/** Opens a note of the list, at its match if the list is of search results. */
export function openListed(noteId: string, { focus = false } = {}): void {
  const { listing } = useListing.getState();
  const query = listing?.correctedQuery ?? listing?.query ?? '';
  openNote(noteId, { focus, matches: parseQuery(query) });
  rememberSearch(query);
}

export async function openRow(index: number, options?: { focus?: boolean }): Promise<void> {
  const row = await fetchRow(index);
  if (row) openListed(row.id, options);
}
