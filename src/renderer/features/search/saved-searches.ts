import type { Handler, Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { describeQuery } from '../../../shared/query/tokens';
import { MAX_LIST_LENGTH, MAX_NAME_LENGTH, type SavedSearch } from '../../../shared/settings/settings';
import { clip } from '../../../shared/text/clip';
import { offerUndo } from '../../base/actions/undo-offer';
import { prompt } from '../../base/dialogs/prompt';
import { showToast } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { useLibrary } from '../../notes/list/library';
import { savedAs } from '../../notes/list/searches';
const text = messages.search;
const saved = () => useSettings.getState().savedSearches;

async function askForName(dialog: typeof text.saveDialog, initial: string): Promise<string | undefined> {
  const name = await prompt({
    ...dialog,
    initial,
    problemWith: (typed) => (typed ? undefined : text.blankName),
  });
  return name?.slice(0, MAX_NAME_LENGTH);
}

async function save(query: string): Promise<void> {
  if (saved().length >= MAX_LIST_LENGTH)
    return showToast({ text: text.tooManySaved(MAX_LIST_LENGTH), isError: true });
  const name = await askForName(text.saveDialog, clip(describeQuery(query), 40));
  if (name) updateSettings({ savedSearches: [...saved(), { id: crypto.randomUUID(), name, query }] });
}

async function rename({ id, name: old }: SavedSearch): Promise<void> {
  const name = await askForName(text.renameDialog, old);
  if (name)
    updateSettings({ savedSearches: saved().map((other) => (other.id === id ? { ...other, name } : other)) });
}

function remove(search: SavedSearch): void {
  const place = saved().indexOf(search);
  updateSettings({ savedSearches: saved().filter(({ id }) => id !== search.id) });
  const run = () =>
    updateSettings({ savedSearches: [...saved().slice(0, place), search, ...saved().slice(place)] });
  offerUndo(text.removed(search.name), run);
}

const withSaved =
  (run: (search: SavedSearch) => unknown): Handler =>
  (id) => {
    const search = saved().find((other) => other.id === id);
    return search ? { run: () => run(search) } : 'hidden';
  };

export const searchResponder: Responder = {
  'search.save': () => {
    const { query } = useLibrary.getState();
    const existing = savedAs(saved(), query);
    if (!query.trim()) return 'disabled';
    return existing ? { state: 'on', run: () => remove(existing) } : { state: 'off', run: () => save(query) };
  },
  'search.rename': withSaved(rename),
  'search.remove': withSaved(remove),
  'search.clearRecent': () =>
    useSettings.getState().recentSearches.length > 0
      ? { run: () => updateSettings({ recentSearches: [] }) }
      : 'disabled',
  'search.rebuild': () => ({
    run: async () => {
      await call('search.rebuild', {});
      showToast({ text: text.rebuilding });
    },
  }),
};
