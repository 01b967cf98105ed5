import { create } from 'zustand';
import { hasCode, messageOf } from '../../shared/errors';
import { joinHostChain } from '../actions/host-chain';
import { addResponders } from '../actions/responders';
import { textFieldResponder } from '../actions/text-field-responder';
import { closeNote, openNote, useOpenNote } from '../editor/open-note';
import { hasUnsavedEdits, saveAll, sendBeforeLeaving, sessionFor } from '../editor/sessions';
import { showError, showToast } from '../feedback/toasts';
import { findResponder } from '../find/find';
import { call, isDesktop, onHostEvent } from '../host/host';
import { libraryResponder } from '../library/library-responder';
import { fetchRow, indexOfNote, loadListing, rowAt, useListing } from '../library/listing';
import { noteResponder } from '../library/note-responder';
import { loadOverview } from '../library/overview';
import { tagResponder } from '../library/tag-actions';
import { searchResponder } from '../search/saved-searches';
import { warmUpSoon } from '../selection/warm-up';
import { settingsResponder } from '../settings/settings-responder';
import { followAppearance } from './appearance';
import { navigationResponder } from './navigation';
import { offerRecovery } from './Recovery';
import { loadSettings, useSettings } from './settings';
import { windowResponder } from './window-responder';

export const useStart = create<{ isReady?: boolean; error?: string; isDamaged?: boolean }>(() => ({}));

/** While the next note loads, the last one's summary is still there, and no action may take it for the open note's. */
function openSummary() {
  const { noteId, summary } = useOpenNote.getState();
  const { listing } = useListing.getState();
  return summary?.id === noteId ? summary : listing && rowAt(listing, indexOfNote(listing, noteId) ?? -1);
}

async function noteToShow(): Promise<string | undefined> {
  // The address names the note, so that a page that is reloaded, or has crashed, comes back to it.
  const named = /^#([\w-]{1,64})$/.exec(location.hash)?.[1];
  if (named === 'none') return undefined;
  const lastNoteId = named ?? useSettings.getState().lastNoteId;
  try {
    if (lastNoteId) return (await sessionFor(lastNoteId)).noteId;
  } catch (error) {
    // Opening it again shows the cause in the editor's place.
    if (!hasCode(error, 'not-found')) return lastNoteId ?? undefined;
  }
  return (await fetchRow(0))?.id;
}

/** Can be tried again, once whatever kept the notebook from opening is mended. */
export async function openNotebook(): Promise<void> {
  try {
    await loadSettings();
    const noteId = await noteToShow();
    if (noteId) openNote(noteId, { focus: true });
    else closeNote();
    void loadListing();
    void loadOverview();
    addResponders(
      document.body,
      noteResponder(openSummary),
      windowResponder,
      libraryResponder,
      tagResponder,
      findResponder,
      navigationResponder,
      searchResponder,
      settingsResponder,
    );
    useStart.setState({ isReady: true }, true);
    warmUpSoon();
  } catch (error) {
    useStart.setState({ error: messageOf(error), isDamaged: hasCode(error, 'notebook-damaged') }, true);
  }
}

function guardUnsavedEdits(): void {
  onHostEvent('window.flush', () => void saveAll().then((saved) => call('window.reportFlushed', { saved })));
  onHostEvent('window.reload', () => void saveAll().then((saved) => saved && location.reload()));
  if (isDesktop) return;
  window.addEventListener('pagehide', sendBeforeLeaving);
  window.addEventListener('beforeunload', (event) => {
    if (!hasUnsavedEdits()) return;
    sendBeforeLeaving();
    event.preventDefault();
  });
}

export function startWindow(): void {
  followAppearance();
  addResponders(document.documentElement, textFieldResponder);
  guardUnsavedEdits();
  onHostEvent('problem', ({ message }) => showError(message));
  onHostEvent('notice', ({ message }) => showToast({ text: message, lingers: true }));
  onHostEvent(
    'notebook.damaged',
    ({ message }) => useStart.getState().isReady && void offerRecovery(message),
  );
  onHostEvent(
    'notebook.restored',
    () => void (useStart.getState().isReady ? loadSettings() : openNotebook()),
  );
  void call('host.describe', {}).then(joinHostChain);
  void openNotebook();
}
