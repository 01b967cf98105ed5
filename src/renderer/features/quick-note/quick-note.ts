import type { Responder } from '../../../shared/actions/chain';
import { cancelDialogs } from '../../base/dialogs/dialogs';
import { call, onHostEvent } from '../../base/host/host';
import { closeMenu } from '../../base/menus/open-menu';
import { closePanel } from '../../base/panel/panel-store';
import { openDraft, useOpenNote } from '../../notes/open/open-note';
import { saveAll } from '../../notes/saving/saving';

const finish = () => call('window.close', {});

export const passingWindowResponder: Responder = { 'window.done': () => ({ run: finish }) };

export async function moveToLibrary(): Promise<void> {
  await saveAll();
  await call('host.perform', { id: 'note.showInLibrary', argument: useOpenNote.getState().noteId });
  await finish();
}

/** The window is kept between uses, so each use starts with a new draft. */
export function startQuickNote(): void {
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
