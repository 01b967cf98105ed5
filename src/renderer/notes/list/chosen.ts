import { create } from 'zustand';
import type { Handler, Offer } from '../../../shared/actions/chain';
import type { NoteTally } from '../../../shared/notes/types';
import { chainChanged } from '../../base/actions/responders';
import { call, onLibraryChange } from '../../base/host/host';
import { useOpenNote } from '../open/open-note';
import { useLibrary } from './library';
import { fetchIds, indexOfNote, useListing } from './listing';

interface Chosen {
  /** While this is set, a tap on a row chooses it and does not open it. */
  ids?: ReadonlySet<string>;
  /** The rows from which and to which a range runs. */
  anchor?: number;
  cursor?: number;
  tally?: NoteTally;
}

/** The notes that are selected together in the list. */
export const useChosen = create<Chosen>(() => ({}));

export const stopChoosing = () => useChosen.getState().ids && useChosen.setState({}, true);

function openIndex(): number | undefined {
  const { listing } = useListing.getState();
  return listing && indexOfNote(listing, useOpenNote.getState().noteId);
}

export const cursorIndex = () => useChosen.getState().cursor ?? openIndex();

export function toggleChosen(noteId: string, index: number): void {
  const open = useOpenNote.getState().noteId;
  const ids = new Set(
    useChosen.getState().ids ?? (open && open !== noteId && openIndex() !== undefined ? [open] : []),
  );
  if (!ids.delete(noteId)) ids.add(noteId);
  useChosen.setState({ ids, anchor: index, cursor: index });
}

/** Chooses the rows from the anchor to this one, besides any in `kept`. They need not have loaded. */
export async function chooseRange(
  cursor: number,
  anchor = useChosen.getState().anchor ?? openIndex() ?? cursor,
  kept: Iterable<string> = [],
): Promise<void> {
  if (!useListing.getState().listing?.total) return;
  useChosen.setState(({ ids }) => ({ ids: ids ?? new Set(), anchor, cursor }));
  const range = await fetchIds(Math.min(anchor, cursor), Math.abs(cursor - anchor) + 1);
  const latest = useChosen.getState();
  if (latest.anchor === anchor && latest.cursor === cursor)
    useChosen.setState({ ids: new Set([...kept, ...range]) });
}

async function countChosen(): Promise<void> {
  const { ids } = useChosen.getState();
  const tally = ids && (await call('notes.tally', { noteIds: [...ids] }));
  if (tally && useChosen.getState().ids === ids) useChosen.setState({ tally });
}

/** While notes are being chosen, they are answered for in place of the open note. */
export const withChosen =
  (
    place: 'library' | 'trash' | 'either',
    offer: (noteIds: () => string[], tally: NoteTally, argument: string) => Offer | false,
  ): Handler =>
  (argument = '') => {
    const { ids, tally = { count: 0, pinned: 0, trashed: 0, tags: [] } } = useChosen.getState();
    if (!ids) return undefined;
    const isThere =
      place === 'either' || (tally.count > 0 && tally.trashed === tally.count) === (place === 'trash');
    const offered = isThere && offer(() => [...ids], tally, argument);
    return !offered ? 'hidden' : ids.size > 0 ? offered : 'disabled';
  };

export function followChosenNotes(): void {
  useChosen.subscribe(({ ids }, before) => {
    if (ids !== before.ids) void countChosen();
    chainChanged();
  });
  onLibraryChange(() => void countChosen());
  useLibrary.subscribe(stopChoosing);
  useOpenNote.subscribe(({ noteId, shown }, before) => {
    if (noteId !== before.noteId || (shown !== before.shown && shown?.focus)) stopChoosing();
  });
}
