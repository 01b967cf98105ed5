import type { CallOf, CallParams, Handlers } from '../../shared/api/calls';
import type { SearchResults } from '../../shared/notes/types';
import { parseQuery } from '../../shared/query/parse';
import { idsOf } from '../notebook/listing';
import { matchingKeys } from './matching';
import type { NoteSearch } from './note-search';
import { rankedPage } from './ranking';
import { relatedNotes } from './related';
import { searchNotes } from './search';
import { titlesStarting, withTitlesContaining } from './titles';
import { isSuperseded, type WithLatestTurn } from './turns';

class Superseded extends Error {}

function searchWhileWanted(
  search: NoteSearch,
  params: WithLatestTurn<CallParams<'notes.search'>>,
): SearchResults {
  const checkWanted = () => {
    if (isSuperseded(params)) throw new Superseded();
  };
  try {
    checkWanted();
    return search.use((finder, indexing) => {
      // While the index is being built, a word that looks like a typo may just not be indexed yet.
      const exact = params.exact || indexing !== undefined;
      return { ...searchNotes(search.notebook, finder, { ...params, exact }), indexing };
    }, checkWanted);
  } catch (error) {
    if (error instanceof Superseded) return { items: [], total: 0, isSuperseded: true };
    throw error;
  }
}

/** The search worker's part of the API. */
export function searchCalls(search: NoteSearch) {
  const { notebook } = search;
  return {
    'notes.search': (params) => searchWhileWanted(search, params),
    'notes.searchIds': ({ query: text, scope, ...page }) =>
      search.use((finder) => {
        const query = parseQuery(text);
        return idsOf(notebook, rankedPage(finder, query, matchingKeys(finder, query, { scope }), page));
      }),
    'notes.titled': (params) => {
      const found = titlesStarting(notebook, params);
      if (params.exact || !params.text.trim() || found.length === params.limit) return found;
      return search.use((finder) => withTitlesContaining(notebook, finder, params, found));
    },
    'notes.related': ({ noteId }) => search.use((finder) => relatedNotes(notebook, finder, noteId)),
    'search.refresh': () => search.refresh(),
    'search.rebuild': () => search.rebuild(),
  } satisfies Handlers<CallOf<'search'>>;
}
