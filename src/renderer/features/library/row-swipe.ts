import { createElement } from 'lucide';
import { type ActionId, actions } from '../../../shared/actions/catalogue';
import { offerFor } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import type { NoteSummary } from '../../../shared/notes/types';
import { chainFrom } from '../../base/actions/responders';
import { offerUndo } from '../../base/actions/undo-offer';
import { call } from '../../base/host/host';
import { type Drag, readingDirection, settleFrom, watchDrags } from '../../base/touch/drag';
import { useChosen } from '../../notes/list/chosen';
import { rowAt, useListing } from '../../notes/list/listing';
import { noteResponder } from '../../notes/list/note-actions';
import { shortTitle } from '../../notes/list/short-title';

/** Of the row's width, and at most this many pixels. */
const FAR_ENOUGH = { share: 0.4, most: 140 };

/** A swipe in the reading direction pins or restores a note, and one against it deletes the note. */
const actionFor = ({ trashed }: NoteSummary, isForward: boolean): ActionId =>
  isForward ? (trashed ? 'note.restore' : 'note.pin') : 'note.delete';

/** Deleting and restoring offer their own Undo. A swipe is easier to make by accident than a press, so pinning does too. */
function offerToUndoPin({ id: noteId, title, pinned }: NoteSummary): void {
  const describe = messages.touch[pinned ? 'unpinned' : 'pinned'];
  offerUndo(describe(shortTitle(title)), () => call('note.update', { noteId, pinned }));
}

function swiping(list: HTMLElement, row: HTMLElement, note: NoteSummary): Drag {
  const offerOf = (id: ActionId) => offerFor([noteResponder(() => note), ...chainFrom(list)], { id });
  const threshold = Math.min(FAR_ENOUGH.most, row.offsetWidth * FAR_ENOUGH.share);
  const under = Object.assign(document.createElement('div'), {
    className: 'swipe-action',
    ariaHidden: 'true',
  });
  under.style.setProperty('--index', row.dataset.index ?? '0');
  list.prepend(under);
  row.dataset.swiped = '';
  const aimOf = (offset: number) => actionFor(note, offset * readingDirection() > 0);
  const putBack = async () => {
    await settleFrom(row, row.style.translate);
    under.remove();
    delete row.dataset.swiped;
  };
  return {
    move(offset) {
      const id = aimOf(offset);
      const isOffered = offerOf(id) !== undefined;
      if (under.dataset.action !== id) {
        under.dataset.action = id;
        const title = id === 'note.pin' && note.pinned ? messages.touch.unpin : messages.actions[id];
        under.replaceChildren(createElement(actions[id].icon, { class: 'icon' }), title);
      }
      under.hidden = !isOffered;
      under.toggleAttribute('data-armed', Math.abs(offset) >= threshold);
      row.style.translate = `${isOffered ? offset : offset / 6}px`;
    },
    release(offset) {
      void putBack();
      const id = aimOf(offset);
      const offer = Math.abs(offset) >= threshold && offerOf(id);
      if (offer) void Promise.resolve(offer.run()).then(() => id === 'note.pin' && offerToUndoPin(note));
    },
    cancel: () => void putBack(),
  };
}

export function watchRowSwipes(list: HTMLElement): () => void {
  return watchDrags('x', ({ target }) => {
    const row = target.closest<HTMLElement>('.note-row');
    const { listing } = useListing.getState();
    const note = row && listing && rowAt(listing, Number(row.dataset.index));
    return row && note && list.contains(row) && !useChosen.getState().ids
      ? swiping(list, row, note)
      : undefined;
  });
}
