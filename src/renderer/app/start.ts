import { hasCode, messageOf } from '../../shared/errors';
import { followFocus } from '../base/actions/responders';
import { followUndoOffer } from '../base/actions/undo-offer';
import { showError, showToast } from '../base/feedback/toasts';
import { call, connectToHost, onHostEvent } from '../base/host/host';
import { isLibrary, isPutAway, windowView } from '../base/host/view';
import { followAppearance } from '../base/layout/appearance';
import { keepClearOfKeyboard } from '../base/layout/keyboard';
import { followLayout } from '../base/layout/layout';
import { applyPaneWidths } from '../base/layout/pane-widths';
import { restCaretWhenIdle } from '../base/layout/resting-caret';
import { followSettings, loadSettings } from '../base/settings/settings';
import { letUserInterruptScrolling } from '../features/editor/scrolling';
import { followIndexing } from '../notes/list/indexing';
import { followLibrary } from '../notes/list/library';
import { keepListCurrent, loadListing } from '../notes/list/listing';
import { keepOverviewCurrent, loadOverview } from '../notes/list/overview';
import { closeNote, followOpenNote, openDraft, openHere } from '../notes/open/open-note';
import { startSaving } from '../notes/saving/saving';
import { firstNote } from './first-note';
import { applyLanguage } from './language';
import { loadRest } from './load-rest';
import { notePlugins } from './note-plugins';
import { useStart } from './start-state';

// The first stage of start-up: only what it takes to show a note, type in it and save it. The second is in features.ts.

async function showFirstContent(): Promise<void> {
  if (windowView === 'paper') return (await import('../features/paper/press')).startPress();
  if (windowView === 'lookup') return;
  const noteId = await firstNote();
  if (noteId) openHere(noteId, { focus: true });
  else if (windowView === 'quick') openDraft();
  else closeNote();
  if (isLibrary) void loadListing();
  void loadOverview();
}

/** Can be tried again, once whatever kept the notebook from opening is mended. */
export async function openNotebook(): Promise<void> {
  try {
    // If the notebook will not open, that is said in the system's language.
    await loadSettings().finally(applyLanguage);
    const [host] = await Promise.all([call('host.describe', {}), showFirstContent()]);
    useStart.setState({ host, error: undefined, isDamaged: undefined });
  } catch (error) {
    useStart.setState({ error: messageOf(error), isDamaged: hasCode(error, 'notebook-damaged') });
    void loadRest();
  }
}

function showProblems(): void {
  window.addEventListener('error', ({ error, message }) => {
    // This one only says that a change of size will be reported in the next frame.
    if (!message.startsWith('ResizeObserver loop')) showError(error ?? message);
  });
  window.addEventListener('unhandledrejection', (event) => showError(event.reason));
  // A window that is kept out of sight would hold these until it is next called up.
  onHostEvent('problem', ({ message }) => !isPutAway() && showError(message));
  onHostEvent('notice', ({ message }) => !isPutAway() && showToast({ text: message, lingers: true }));
}

function startBase(): void {
  showProblems();
  connectToHost();
  followFocus();
  followSettings();
  followUndoOffer();
  followLayout();
  followAppearance();
  applyPaneWidths();
  keepClearOfKeyboard();
  restCaretWhenIdle();
}

function startNotes(): void {
  startSaving(notePlugins);
  followOpenNote();
  followLibrary();
  if (isLibrary) keepListCurrent();
  keepOverviewCurrent();
  letUserInterruptScrolling();
}

export function startWindow(): void {
  startBase();
  startNotes();
  // The host says these once, and may do so before the rest of the window has loaded.
  followIndexing();
  onHostEvent('notebook.damaged', ({ message }) => {
    if (useStart.getState().host && !isPutAway()) void loadRest().then((rest) => rest.offerRecovery(message));
  });
  onHostEvent('notebook.restored', () => void (useStart.getState().host ? loadSettings() : openNotebook()));
  void openNotebook();
}
