import { closeHistory } from 'prosemirror-history';
import type { Slice } from 'prosemirror-model';
import { Selection } from 'prosemirror-state';
import type { Range } from '../../../shared/text/tokenize';
import { whileUnfinished } from '../saving/saving';
import { useOpenNote } from './open-note';
import { whileTracking } from './tracked-ranges';

async function insertOnceMade(place: Range, make: () => Promise<Slice | undefined>): Promise<void> {
  const session = useOpenNote.getState().shown?.session;
  if (!session) return;
  const [slice, range] = await whileTracking(session, place, make);
  if (!slice || !range) return;
  const { tr, selection } = session.state;
  tr.replaceRange(range.from, range.to, slice);
  if (selection.from === range.from && selection.to === range.to) {
    let end = range.to;
    tr.mapping.maps.at(-1)?.forEach((_oldFrom, _oldTo, _from, to) => (end = to));
    tr.setSelection(Selection.near(tr.doc.resolve(Math.min(end, tr.doc.content.size)), -1)).scrollIntoView();
  }
  session.dispatch(closeHistory(tr.setMeta('uiEvent', 'paste')));
}

/** Puts content that takes time to make where it was asked for, even if typing has gone on, or another note is open. */
export const insertLater: typeof insertOnceMade = (place, make) =>
  whileUnfinished(insertOnceMade(place, make));
