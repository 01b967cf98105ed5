import { create } from 'zustand';
import { hasCode, messageOf } from '../../shared/errors';
import { joinHostChain } from '../actions/host-chain';
import { addResponders } from '../actions/responders';
import { textFieldResponder } from '../actions/text-field-responder';
import { closeNote, openNote, useOpenNote } from '../editor/open-note';
import { hasUnsavedEdits, saveAll, sendBeforeLeaving, sessionFor } from '../editor/sessions';
import { showError, showToast } from '../feedback/toasts';
import { call, isDesktop, onHostEvent } from '../host/host';
import { fetchRow, loadListing } from '../library/listing';
import { noteResponder } from '../library/note-responder';
import { loadOverview } from '../library/overview';
import { searchResponder } from '../search/saved-searches';
import { warmUpSoon } from '../selection/warm-up';
import { settingsResponder } from '../settings/settings-responder';
import { followAppearance } from './appearance';
import { loadSettings, useSettings } from './settings';
import { windowResponder } from './window-responder';

export const useStart = create<{ isReady?: boolean; error?: string }>(() => ({}));

async function noteToShow(): Promise<string | undefined> {
  const { lastNoteId } = useSettings.getState();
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
      noteResponder(() => useOpenNote.getState().summary),
      windowResponder,
      searchResponder,
      settingsResponder,
    );
    useStart.setState({ isReady: true }, true);
    warmUpSoon();
  } catch (error) {
    useStart.setState({ error: messageOf(error) }, true);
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
  void call('host.describe', {}).then(joinHostChain);
  void openNotebook();
}
