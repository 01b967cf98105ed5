import type { SavedSearch } from '../../../shared/settings/settings';
import { updateSettings, useSettings } from '../../base/settings/settings';

const RECENT_KEPT = 5;

export const savedAs = (searches: SavedSearch[], query: string) =>
  searches.find((search) => search.query.trim() === query.trim());

export function rememberSearch(query: string): void {
  const { recentSearches } = useSettings.getState();
  if (!query.trim() || recentSearches[0] === query) return;
  const others = recentSearches.filter((other) => other.trim() !== query.trim());
  updateSettings({ recentSearches: [query, ...others].slice(0, RECENT_KEPT) });
}
