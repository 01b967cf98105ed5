import { create } from 'zustand';
import { hasCode } from '../../../shared/errors';
import { defaultSettings, type Settings } from '../../../shared/settings/settings';
import { chainChanged } from '../actions/responders';
import { showError } from '../feedback/toasts';
import { call, onHostEvent } from '../host/host';

export const useSettings = create<Settings>(() => defaultSettings);

let unanswered = 0;
let lastSave: Promise<unknown> = Promise.resolve();

/** For a call whose host reads the settings itself. */
export const settingsSaved = () => lastSave;

export async function loadSettings(): Promise<void> {
  useSettings.setState(await call('settings.read', {}));
}

/** Takes effect at once, and is stored behind. */
export function updateSettings(changes: Partial<Settings>): void {
  const current = useSettings.getState();
  if (Object.entries(changes).every(([name, value]) => current[name as keyof Settings] === value)) return;
  useSettings.setState(changes);
  unanswered++;
  // In turn, since requests to a browser host can overtake each other.
  lastSave = lastSave
    .then(() => call('settings.update', changes))
    .catch((error: unknown) => {
      const isOnlyThePlace = Object.keys(changes).every((name) => name === 'lastNoteId');
      // The list says when the host is lost, and which note was open is not worth a second message.
      if (!isOnlyThePlace || !hasCode(error, 'disconnected')) showError(error);
    })
    .finally(() => unanswered--);
}

export function followSettings(): void {
  useSettings.subscribe(chainChanged);
  // The echo of an earlier change would undo a later one that is still on its way.
  onHostEvent('settings.changed', ({ settings }) => unanswered === 0 && useSettings.setState(settings));
}
