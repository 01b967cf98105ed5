import { createElement } from 'lucide';
import { actions, type ActionId } from '../../shared/actions/catalogue';
import { offerFor } from '../../shared/actions/chain';
import { messages } from '../../shared/messages';
import type { NoteSummary } from '../../shared/notes';
import { clip } from '../../shared/selection/lookup-text';
import { chainFrom } from '../actions/responders';
import { showToast } from '../feedback/toasts';
import { call } from '../host/host';
import { readingDirection, settleFrom, watchDrags, type Drag } from '../touch/drag';
import { useChosen } from './chosen';
import { rowAt, useListing } from './listing';
import { noteResponder } from './note-responder';

/** Of the row's width, and at most this many pixels. */
const FAR_ENOUGH = { share: 0.4, most: 140 };

/** A swipe with the line of text keeps a note close, and one against it puts the note away. */
const actionFor = ({ trashed }: NoteSummary, isForward: boolean): ActionId =>
  isForward ? (trashed ? 'note.restore' : 'note.pin') : 'note.delete';

/** Deleting offers its own Undo. A swipe is easier to make by accident than a press, so the others do too. */
function offerUndo(id: ActionId, { id: noteId, title, pinned, trashed }: NoteSummary): void {
  if (id === 'note.delete') return;
  const describe = messages.touch[trashed ? 'restored' : pinned ? 'unpinned' : 'pinned'];
  showToast({
    text: describe(clip(title, 40) || messages.library.untitled),
    action: {
      title: messages.actions['edit.undo'],
      run: () => call('note.update', trashed ? { noteId, trashed } : { noteId, pinned }),
    },
  });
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
      if (offer) void Promise.resolve(offer.run()).then(() => offerUndo(id, note));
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
