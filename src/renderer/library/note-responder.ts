import type { Handler, Offer, Responder } from '../../shared/actions/chain';
import { messages } from '../../shared/messages';
import type { NoteSummary } from '../../shared/notes';
import { clip } from '../../shared/selection/lookup-text';
import { closeNote, openNote, useOpenNote } from '../editor/open-note';
import { showToast } from '../feedback/toasts';
import { call } from '../host/host';
import { indexOfNote, rowAt, useListing } from './listing';

function openNeighbourOf(noteId: string): void {
  const { listing } = useListing.getState();
  const index = listing && indexOfNote(listing, noteId);
  const neighbour =
    listing && index !== undefined && (rowAt(listing, index + 1) ?? rowAt(listing, index - 1));
  if (neighbour) openNote(neighbour.id);
  else closeNote();
}

async function moveToTrash({ id: noteId, title }: NoteSummary): Promise<void> {
  const wasOpen = useOpenNote.getState().noteId === noteId;
  if (wasOpen) openNeighbourOf(noteId);
  await call('note.update', { noteId, trashed: true });
  const undo = async () => {
    await call('note.update', { noteId, trashed: false });
    if (wasOpen) openNote(noteId);
  };
  showToast({
    text: messages.library.deleted(clip(title, 40) || messages.library.untitled),
    action: { title: messages.actions['edit.undo'], run: undo },
  });
}

/** What can be done to a note, wherever one is shown. */
export function noteResponder(currentNote: () => NoteSummary | undefined): Responder {
  const withNote =
    (offer: (note: NoteSummary) => Offer | false): Handler =>
    () => {
      const note = currentNote();
      return note && (offer(note) || 'hidden');
    };
  return {
    'note.pin': withNote(
      ({ id, pinned, trashed }) =>
        !trashed && {
          state: pinned ? 'on' : 'off',
          run: () => call('note.update', { noteId: id, pinned: !pinned }),
        },
    ),
    'note.delete': withNote((note) => !note.trashed && { run: () => moveToTrash(note) }),
    'note.restore': withNote(
      ({ id, trashed }) => trashed && { run: () => call('note.update', { noteId: id, trashed: false }) },
    ),
  };
}
