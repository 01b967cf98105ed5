import type { Responder } from '../../shared/actions/chain';
import { openDraft, useOpenNote } from '../editor/open-note';
import { saveAll } from '../editor/sessions';
import { cancelDialogs } from '../feedback/dialogs';
import { call, onHostEvent } from '../host/host';
import { closePanel } from '../lookup/panel-store';
import { closeMenu } from '../menus/open-menu';

const finish = () => call('window.close', {});

export const passingWindowResponder: Responder = { 'window.done': () => ({ run: finish }) };

export async function moveToLibrary(): Promise<void> {
  await saveAll();
  await call('host.perform', { id: 'note.showInLibrary', argument: useOpenNote.getState().noteId });
  await finish();
}

/** With `noteId`, the page has been loaded again in the middle of that note. */
export function startQuickNote(noteId: string | undefined): void {
  if (!noteId) openDraft();
  onHostEvent('window.reset', () => {
    closeMenu();
    closePanel();
    void cancelDialogs().then((areClosed) => areClosed && openDraft());
  });
  // Whatever else Escape could close comes first, so it is looked for before any of them has taken the key.
  window.addEventListener(
    'keydown',
    ({ key, isComposing }) => {
      const isCovered = document.querySelector('.floating:not(.toast), .find-bar') !== null;
      if (key === 'Escape' && !isComposing && !isCovered) void finish();
    },
    true,
  );
}
