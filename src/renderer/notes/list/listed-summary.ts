import { useOpenNote } from '../open/open-note';
import { indexOfNote, rowAt, useListing } from './listing';

/** The open note's summary. While that note loads, the stored one is the previous note's, so the list's row is used. */
export function openSummary() {
  const { noteId, summary } = useOpenNote.getState();
  const { listing } = useListing.getState();
  return summary?.id === noteId ? summary : listing && rowAt(listing, indexOfNote(listing, noteId) ?? -1);
}
