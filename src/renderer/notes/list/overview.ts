import { create } from 'zustand';
import { hasCode } from '../../../shared/errors';
import { TAGS_ID } from '../../../shared/menu/note-menu';
import type { LibraryOverview } from '../../../shared/notes/types';
import { call, onLibraryChange } from '../../base/host/host';
import { isPutAway } from '../../base/host/view';
import { menuCache } from '../../base/menus/menu-context';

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
  // A lost host is reported by the list of notes, so it is not reported here too.
  void loadOverview().catch((error: unknown) => {
    if (!hasCode(error, 'disconnected')) throw error;
  });
}

export function keepOverviewCurrent(): void {
  onLibraryChange(refresh);
  useOverview.subscribe(() => menuCache.clear(TAGS_ID));
  window.addEventListener('focus', () => isOutdated && refresh());
}
