import { type Responder, statusOf } from '../../../shared/actions/chain';
import { shortcutFor } from '../../../shared/actions/preferences';
import { MenuCache } from '../../../shared/menu/cache';
import type { MenuContext, MenuSources } from '../../../shared/menu/context';
import { RELATED_PREFIX } from '../../../shared/menu/note-menu';
import type { Resolver } from '../../../shared/menu/resolve';
import { call, onLibraryChange, platform } from '../host/host';
import { useSettings } from '../settings/settings';

export const menuCache = new MenuCache(50);

const notebook: MenuSources = {
  tags: async () => (await call('library.overview', {})).tags,
  notesTagged: async (label, limit) =>
    (await call('notes.list', { scope: { kind: 'tag', label }, limit })).items,
  relatedNotes: (noteId) => call('notes.related', { noteId }),
  recentNotes: (limit) => call('notes.titled', { text: '', limit }),
};

export const menuContext = (): MenuContext => ({ platform, settings: useSettings.getState(), notebook });

export function resolverFor(chain: Responder[], options: Partial<Resolver> = {}): Resolver {
  return {
    ask: (command) => statusOf(chain, command),
    shortcutFor: (command) => shortcutFor(command, useSettings.getState()),
    unavailable: 'hide',
    ...options,
  };
}

export function keepMenuCacheFresh(): void {
  // An edit to any note can change which are related to any other.
  onLibraryChange(() => menuCache.clear((id) => id.startsWith(RELATED_PREFIX)));
}
