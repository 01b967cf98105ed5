import type { KeyboardEvent } from 'react';
import { send } from '../../base/actions/responders';
import { rowStep, scrollToRow } from '../../base/controls/use-virtual-rows';
import { chooseRange, cursorIndex, stopChoosing, toggleChosen, useChosen } from '../../notes/list/chosen';
import { searchFor } from '../../notes/list/library';
import { indexOfNote, type Listing, rowAt } from '../../notes/list/listing';
import { openRow } from '../../notes/list/open-row';
import { useOpenNote } from '../../notes/open/open-note';

/** Arrows open notes, and with Shift choose them. While choosing, they move a cursor, and Space chooses. */
export function handleListKey(event: KeyboardEvent<HTMLElement>, listing: Listing): void {
  const { key, shiftKey } = event;
  const isChoosing = useChosen.getState().ids !== undefined;
  const [cursor, step] = [cursorIndex(), rowStep(key, event.currentTarget, listing.total)];
  const row = rowAt(listing, cursor ?? 0);
  if (step !== undefined) {
    const index = Math.max(0, Math.min(listing.total - 1, (cursor ?? -1) + step));
    scrollToRow(event.currentTarget, index);
    if (shiftKey) void chooseRange(index);
    else if (isChoosing) useChosen.setState({ cursor: index, anchor: index });
    else void openRow(index);
  } else if (key === ' ' && row) toggleChosen(row.id, cursor ?? 0);
  else if (key === 'Escape' && isChoosing) stopChoosing();
  else if (key === 'Escape' && listing.query) searchFor('');
  else if (key === 'Enter') void openRow(cursor ?? 0, { focus: true }).then(stopChoosing);
  else if (key === 'Delete' || key === 'Backspace') {
    if (isChoosing || indexOfNote(listing, useOpenNote.getState().noteId) !== undefined)
      if (!send({ id: 'note.delete' })) send({ id: 'notes.erase' });
  } else return;
  event.preventDefault();
}
