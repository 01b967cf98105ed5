import { emit, folder, serveRequests } from '../../workers/serve';
import { openReader } from '../open-database';
import { searchCalls } from './calls';
import { NoteSearch } from './note-search';

let search: NoteSearch | undefined;

serveRequests<'search'>(({ name, params }) => {
  if (name === 'close') {
    search?.close();
    return search?.notebook.close();
  }
  search ??= new NoteSearch(openReader(folder), folder, emit);
  return searchCalls(search)[name](params as never);
});
