import type { Node } from 'prosemirror-model';
import type { Plugin } from 'prosemirror-state';
import { create } from 'zustand';
import { messages } from '../../../shared/messages';
import { withdrawUndo } from '../../base/actions/undo-offer';
import { showError, showToast } from '../../base/feedback/toasts';
import { call, isDesktop, onHostEvent } from '../../base/host/host';
import { watchForErased } from './note-exists';
import { placeIn } from './remembered-places';
import type { NoteSession } from './session';
import { Sessions } from './sessions';

const LONGEST_UNSENT_MS = 30;

interface Saving {
  /** Why edits are not reaching the notebook. */
  failure?: string;
  /** The latest session that had to be given up for another. */
  replaced?: { old: NoteSession; byNoteId: string };
}

export const useSaving = create<Saving>(() => ({}));

let makePlugins = (): Plugin[] => [];

/** A key is drawn before it is sent, since sending takes a share of the frame. A hidden window draws no frames. */
function afterNextFrame(work: () => void): void {
  const timer = setTimeout(work, LONGEST_UNSENT_MS);
  requestAnimationFrame(() => {
    clearTimeout(timer);
    setTimeout(work);
  });
}

const sessions = new Sessions({
  call,
  placeIn,
  plugins: () => makePlugins(),
  onEdit(save) {
    withdrawUndo();
    afterNextFrame(save);
  },
  onFailure: (failure) => failure !== useSaving.getState().failure && useSaving.setState({ failure }),
  onKeptAsCopy: () => showToast({ text: messages.saving.keptAsCopy, isError: true }),
  onReplaced: (old, byNoteId) => useSaving.setState({ replaced: { old, byNoteId } }),
});

export const startNote = (doc: Node, options?: { isDraft: boolean }) => sessions.start(doc, options);
export const sessionFor = (noteId: string) => sessions.open(noteId);
export const saveAll = () => sessions.saveAll();
export const whileUnfinished = <Result>(work: Promise<Result>) => sessions.whileUnfinished(work);

/** The desktop asks before it closes or reloads a window. A browser only tells. */
function guardUnsavedEdits(): void {
  onHostEvent('window.flush', () => void saveAll().then((saved) => call('window.reportFlushed', { saved })));
  onHostEvent('window.reload', () => void saveAll().then((saved) => saved && location.reload()));
  if (isDesktop) return;
  const sendAtOnce = () => void sessions.sendAtOnce().catch(showError);
  window.addEventListener('pagehide', sendAtOnce);
  window.addEventListener('beforeunload', (event) => {
    if (!sessions.hasUnsavedEdits) return;
    sendAtOnce();
    event.preventDefault();
  });
}

/** Every note that the window opens gets these editor plugins. */
export function startSaving(plugins: () => Plugin[]): void {
  makePlugins = plugins;
  watchForErased(
    () => sessions.restingIds(),
    (erased) => sessions.forget(erased),
  );
  onHostEvent('note.edited', ({ noteId, version }) => sessions.catchUp(noteId, version));
  onHostEvent('notebook.restored', () => void sessions.retireAll());
  onHostEvent('notebook.stale', () => sessions.catchUpAll());
  guardUnsavedEdits();
}
