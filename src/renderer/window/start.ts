import { create } from 'zustand';
import { isGlossLink } from '../../shared/actions/links';
import { hasCode, messageOf } from '../../shared/errors';
import { joinHostChain } from '../actions/host-chain';
import { addResponders, send } from '../actions/responders';
import { textFieldResponder } from '../actions/text-field-responder';
import { closeNote, openHere, useOpenNote } from '../editor/open-note';
import { hasUnsavedEdits, saveAll, sendBeforeLeaving } from '../editor/sessions';
import { showError, showToast } from '../feedback/toasts';
import { undoResponder } from '../feedback/undo';
import { findResponder } from '../find/find';
import { call, isDesktop, onHostEvent } from '../host/host';
import { chosenResponder } from '../library/bulk-actions';
import { libraryResponder } from '../library/library-responder';
import { indexOfNote, loadListing, rowAt, useListing } from '../library/listing';
import { noteResponder } from '../library/note-responder';
import { loadOverview } from '../library/overview';
import { tagResponder } from '../library/tag-actions';
import { passingWindowResponder, startQuickNote } from '../quick-note/quick-note';
import { searchResponder } from '../search/saved-searches';
import { warmUpSoon } from '../selection/warm-up';
import { settingsResponder } from '../settings/settings-responder';
import { editBarResponder } from '../touch/edit-bar';
import { followImports, importResponder } from '../transfer/imports';
import { applyPaneWidths } from './PaneDivider';
import { offerRecovery } from './Recovery';
import { followAppearance } from './appearance';
import { firstNote } from './first-note';
import { keepClearOfKeyboard } from './keyboard';
import { applyLanguage, followLanguage, wasInSettings } from './language';
import { navigationResponder } from './navigation';
import { restCaretWhenIdle } from './resting-caret';
import { loadSettings } from './settings';
import { followTitle } from './title';
import { isLibrary, isPassing, isPutAway, windowView } from './view';
import { windowResponder } from './window-responder';

export const useStart = create<{ isReady?: boolean; error?: string; isDamaged?: boolean }>(() => ({}));

/** While the next note loads, the last one's summary is still there, and no action may take it for the open note's. */
function openSummary() {
  const { noteId, summary } = useOpenNote.getState();
  const { listing } = useListing.getState();
  return summary?.id === noteId ? summary : listing && rowAt(listing, indexOfNote(listing, noteId) ?? -1);
}

/** A browser is handed a link in its page's address, which the open note's id then replaces. */
const linkInAddress = location.hash.slice(1);

/** For when every pane's responders are in place, and so can take an action that was waiting. */
export function takeWaitingAction(): void {
  if (isDesktop) void call('window.ready', {});
  else if (isGlossLink(linkInAddress)) send({ id: 'link.open', argument: linkInAddress }, document.body);
}

async function showFirstContent(): Promise<void> {
  if (windowView === 'paper') return (await import('../paper/press')).startPress();
  if (windowView === 'lookup') return;
  const noteId = await firstNote();
  if (noteId) openHere(noteId, { focus: true });
  else closeNote();
  if (windowView === 'quick') startQuickNote(noteId);
  if (isLibrary) void loadListing();
  void loadOverview();
}

/** Can be tried again, once whatever kept the notebook from opening is mended. */
export async function openNotebook(): Promise<void> {
  try {
    // If the notebook will not open, that is said in the system's language.
    await loadSettings().finally(applyLanguage);
    const [host] = await Promise.all([call('host.describe', {}), showFirstContent()]);
    joinHostChain(host);
    addResponders(
      document.body,
      ...(isLibrary ? [chosenResponder] : []),
      noteResponder(openSummary),
      windowResponder,
      findResponder,
      navigationResponder,
      settingsResponder,
      ...(isLibrary ? [libraryResponder, tagResponder, searchResponder, importResponder] : []),
      ...(isPassing ? [passingWindowResponder] : []),
    );
    useStart.setState({ isReady: true }, true);
    if (isLibrary) void followImports();
    followTitle();
    // These two hold what a reload would lose, and are soon gone.
    if (windowView !== 'paper' && windowView !== 'lookup') followLanguage();
    if (wasInSettings()) send({ id: 'app.settings' }, document.body);
    if (!isPassing && windowView !== 'paper') warmUpSoon();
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
  applyPaneWidths();
  keepClearOfKeyboard();
  restCaretWhenIdle();
  addResponders(document.documentElement, textFieldResponder, undoResponder, editBarResponder);
  guardUnsavedEdits();
  // A window that is kept out of sight would hold these until it is next called up.
  onHostEvent('problem', ({ message }) => !isPutAway() && showError(message));
  onHostEvent('notice', ({ message }) => !isPutAway() && showToast({ text: message, lingers: true }));
  onHostEvent(
    'notebook.damaged',
    ({ message }) => useStart.getState().isReady && !isPutAway() && void offerRecovery(message),
  );
  onHostEvent(
    'notebook.restored',
    () => void (useStart.getState().isReady ? loadSettings() : openNotebook()),
  );
  void openNotebook();
}
