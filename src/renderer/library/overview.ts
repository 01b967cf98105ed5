import { create } from 'zustand';
import { hasCode } from '../../shared/errors';
import type { LibraryOverview } from '../../shared/notes/types';
import { call, onLibraryChange } from '../host/host';
import { isPutAway } from '../window/view';

export const useOverview = create<{ overview?: LibraryOverview }>(() => ({}));

export const knownTags = () => useOverview.getState().overview?.tags ?? [];

export async function loadOverview(): Promise<void> {
  const overview = await call('library.overview', {});
  if (JSON.stringify(overview) !== JSON.stringify(useOverview.getState().overview))
    useOverview.setState({ overview });
}

let isOutdated = false;

/** A window that is put away waits until it is back. */
function refresh(): void {
  isOutdated = isPutAway();
  if (isOutdated) return;
  // The list says so when the host is lost.
  void loadOverview().catch((error: unknown) => {
    if (!hasCode(error, 'disconnected')) throw error;
  });
}

onLibraryChange(refresh);
window.addEventListener('focus', () => isOutdated && refresh());
