import { create } from 'zustand';
import type { IndexProgress } from '../../../shared/notes/types';
import { onHostEvent } from '../../base/host/host';

export const useIndexing = create<{ progress?: IndexProgress }>(() => ({}));

export function followIndexing(): void {
  onHostEvent('search.indexing', ({ progress }) => useIndexing.setState({ progress }));
}
