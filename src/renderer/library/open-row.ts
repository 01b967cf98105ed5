import { parseQuery } from '../../shared/query/parse';
import { openNote } from '../editor/open-note';
import { fetchRow, useListing } from './listing';

/** Opens a note of the list, at its match if the list is of search results. */
export function openListed(noteId: string, { focus = false } = {}): void {
  openNote(noteId, { focus, matches: parseQuery(useListing.getState().listing?.query ?? '') });
}

export async function openRow(index: number, options?: { focus?: boolean }): Promise<void> {
  const row = await fetchRow(index);
  if (row) openListed(row.id, options);
}
