import * as v from 'valibot';
import { searchCalls } from '../../core/search/calls';
import { NoteSearch } from '../../core/search/note-search';
import { searchNotes } from '../../core/search/search';
import { api } from '../../shared/api/calls';
import { nodePorts, openReader } from '../platform/node-ports';
import { answerCalls, emit, folder } from '../workers/serve';

let search: NoteSearch | undefined;
let isWarm = false;

/** The first search is several times slower than the rest, so a throwaway search runs before the user's. */
function warmUp(idle: NoteSearch): void {
  isWarm = true;
  idle.use((finder) =>
    searchNotes(idle.notebook, finder, v.parse(api['notes.search'].params, { query: 'a t' })),
  );
}

function calls() {
  const opened = (search ??= new NoteSearch(openReader(folder), nodePorts(folder), emit));
  return {
    ...searchCalls(opened),
    'search.refresh': () => {
      if (!isWarm) warmUp(opened);
      opened.refresh();
    },
    complete: () => opened.complete(),
  };
}

export type SearchWorker = ReturnType<typeof calls>;

answerCalls(calls, {
  close() {
    search?.close();
    search?.notebook.close();
  },
});
