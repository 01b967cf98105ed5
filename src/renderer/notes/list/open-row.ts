import { parseQuery } from '../../../shared/query/parse';
import { isLibrary } from '../../base/host/view';
import { closeNote, openNote, useOpenNote } from '../open/open-note';
import { fetchRow, indexOfNote, rowAt, useListing } from './listing';
import { rememberSearch } from './searches';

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

/** For notes that are about to leave the list: if one is open, the nearest row that stays opens. Returns the way back. */
export function leaveNotes(noteIds: string[]): () => void {
  const { noteId } = useOpenNote.getState();
  // A window with no list has no other note to go to.
  if (!isLibrary || !noteId || !noteIds.includes(noteId)) return () => undefined;
  const { listing } = useListing.getState();
  const leaving = new Set(noteIds);
  const nearest = (step: 1 | -1) => {
    let index = listing && indexOfNote(listing, noteId);
    if (!listing || index === undefined) return undefined;
    while (leaving.has(rowAt(listing, index)?.id ?? '')) index += step;
    return rowAt(listing, index);
  };
  const neighbour = nearest(1) ?? nearest(-1);
  if (neighbour) openNote(neighbour.id);
  else closeNote();
  return () => openNote(noteId);
}
