import * as v from 'valibot';
import { callSchemas } from '../../../shared/api';
import { emit, folder, serveRequests } from '../../workers/serve';
import { openReader } from '../open-database';
import { searchCalls } from './calls';
import { NoteSearch } from './note-search';
import { searchNotes } from './search';

let search: NoteSearch | undefined;
let isWarm = false;

/** The first search is several times slower than the rest, so one is spent before the user's. */
function warmUp(idle: NoteSearch): void {
  isWarm = true;
  idle.use((finder) =>
    searchNotes(idle.notebook, finder, v.parse(callSchemas['notes.search'], { query: 'a t' })),
  );
}

serveRequests<'search'>(({ name, params }) => {
  if (name === 'close') {
    search?.close();
    return search?.notebook.close();
  }
  search ??= new NoteSearch(openReader(folder), folder, emit);
  if (name === 'complete') return search.complete();
  if (name === 'search.refresh' && !isWarm) warmUp(search);
  return searchCalls(search)[name](params as never);
});
