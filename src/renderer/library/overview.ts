import { create } from 'zustand';
import { hasCode } from '../../shared/errors';
import type { LibraryOverview } from '../../shared/notes';
import { call, onLibraryChange } from '../host/host';

export const useOverview = create<{ overview?: LibraryOverview }>(() => ({}));

export const knownTags = () => useOverview.getState().overview?.tags ?? [];

export async function loadOverview(): Promise<void> {
  const overview = await call('library.overview', {});
  if (JSON.stringify(overview) !== JSON.stringify(useOverview.getState().overview))
    useOverview.setState({ overview });
}

onLibraryChange(() => {
  // The list says so when the host is lost.
  void loadOverview().catch((error: unknown) => {
    if (!hasCode(error, 'disconnected')) throw error;
  });
});
