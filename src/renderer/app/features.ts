// The second stage of start-up: every feature, and where in the responder chain each one stands.
import type { EditorView } from 'prosemirror-view';
import type { Responder } from '../../shared/actions/chain';
import type { HostDescription } from '../../shared/api/host';
import { addResponders, send } from '../base/actions/responders';
import { undoResponder } from '../base/actions/undo-offer';
import { isLibrary, isPassing, windowView } from '../base/host/view';
import { guardOpenMenus } from '../base/menus/context-menu';
import { joinHostChain } from '../base/menus/host-chain';
import { keepMenuCacheFresh } from '../base/menus/menu-context';
import { keepOpenMenuCurrent } from '../base/menus/open-menu';
import { listenForShortcuts } from '../base/menus/shortcuts';
import { textFieldResponder } from '../base/menus/text-field-responder';
import { followDictionaries } from '../base/panel/definitions';
import { listenForTouches } from '../base/touch/touches';
import { aboutResponder } from '../features/about/About';
import { fileResponder } from '../features/attachments/file-responder';
import { fileTextResponder } from '../features/attachments/file-text';
import { offerRecovery } from '../features/backups/Recovery';
import { chipResponder } from '../features/chips/chips';
import { detectedEdits } from '../features/editor/detected-edits';
import { formatResponder } from '../features/editor/format-responder';
import { insertResponder } from '../features/editor/insert-responder';
import { withEachNoteView } from '../features/editor/note-view';
import { findResponder, keepMatchesCurrent } from '../features/find/find';
import { historyNoteActions } from '../features/history/history-actions';
import { chosenResponder } from '../features/library/bulk-actions';
import { libraryResponder } from '../features/library/library-responder';
import { libraryNoteActions } from '../features/library/note-actions';
import { tagResponder } from '../features/library/tag-actions';
import { navigationResponder, recordTrail } from '../features/navigation/navigation';
import { paperNoteActions, paperResponder } from '../features/paper/paper-actions';
import { passingWindowResponder, startQuickNote } from '../features/quick-note/quick-note';
import { searchResponder } from '../features/search/saved-searches';
import { makeEditable } from '../features/selection/editable-text';
import { loadCustomActionsWhenUsed } from '../features/selection/load-detectors';
import { listenForTextMenus } from '../features/selection/text-menu';
import { trackSelection } from '../features/selection/tracker';
import { warmUpSoon } from '../features/selection/warm-up';
import { openSettingsResponder, settingsResponder } from '../features/settings/settings-responder';
import { shareNoteActions } from '../features/share/share-responder';
import { listenForEdgeSwipes } from '../features/touch/edge-swipe';
import { editBarResponder, followEditBar } from '../features/touch/edit-bar';
import { listenForEditGestures } from '../features/touch/edit-gestures';
import { exportNoteActions, exportResponder } from '../features/transfer/export';
import { followImports, importResponder } from '../features/transfer/imports';
import { discardBlankNotes } from '../notes/list/blank-note';
import { followChosenNotes } from '../notes/list/chosen';
import { openSummary } from '../notes/list/listed-summary';
import { noteResponder, registerNoteActions } from '../notes/list/note-actions';
import { useOpenNote } from '../notes/open/open-note';
import { followLanguage, wasInSettings } from './language';
import { parts } from './parts';
import { useStart } from './start-state';
import { followTitle } from './title';
import { windowResponder } from './window-responder';

export { offerRecovery, parts };

function addNoteResponders(view: EditorView): void {
  // First, since they answer Search for a file, and Undo for a deleted note, before the text's own responders do.
  addResponders(view.dom, fileTextResponder(view), undoResponder);
  const source = makeEditable(view, () => useOpenNote.getState().shown?.session.noteId);
  addResponders(
    view.dom,
    formatResponder(view),
    insertResponder(view),
    chipResponder(view),
    fileResponder(view),
    detectedEdits(view, source),
  );
}

/** An earlier responder is asked first, so chosen notes come before the open one. */
function windowResponders(): Responder[] {
  return [
    ...(isLibrary ? [chosenResponder, exportResponder, paperResponder] : []),
    noteResponder(openSummary),
    windowResponder,
    findResponder,
    navigationResponder,
    settingsResponder,
    ...(isLibrary
      ? [
          libraryResponder,
          tagResponder,
          searchResponder,
          importResponder,
          aboutResponder,
          openSettingsResponder,
        ]
      : []),
    ...(isPassing ? [passingWindowResponder] : []),
  ];
}

function startWithNotebook(host: HostDescription): void {
  joinHostChain(host);
  addResponders(document.body, ...windowResponders());
  if (isLibrary) void followImports();
  if (windowView === 'quick') startQuickNote();
  followTitle();
  // These two windows hold what a reload would lose, and are soon gone.
  if (windowView !== 'paper' && windowView !== 'lookup') followLanguage();
  if (wasInSettings()) send({ id: 'app.settings' }, document.body);
  if (!isPassing && windowView !== 'paper') warmUpSoon();
}

export function startFeatures(): void {
  registerNoteActions(
    libraryNoteActions,
    shareNoteActions,
    historyNoteActions,
    exportNoteActions,
    paperNoteActions,
  );
  addResponders(document.documentElement, textFieldResponder, undoResponder, editBarResponder);
  withEachNoteView(addNoteResponders);

  listenForShortcuts();
  keepMenuCacheFresh();
  keepOpenMenuCurrent();

  trackSelection();
  guardOpenMenus();
  listenForTextMenus();
  loadCustomActionsWhenUsed();
  followDictionaries();

  listenForTouches();
  listenForEditGestures();
  listenForEdgeSwipes();
  followEditBar();

  followChosenNotes();
  discardBlankNotes();
  keepMatchesCurrent();
  recordTrail();

  const { host } = useStart.getState();
  if (host) startWithNotebook(host);
  else useStart.subscribe((now, before) => now.host && !before.host && startWithNotebook(now.host));
}
