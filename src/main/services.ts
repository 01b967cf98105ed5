import type { Handlers, HostEvent } from '../shared/api';
import { reloadWindowsOnBuild } from './dev-reload';
import type { Fetch } from './lookup/web-search';
import { startSearch } from './notebook/search/client';
import { appendToUpload } from './uploads';
import { WorkerClient } from './workers/client';

/** The part of the API that both hosts serve alike. */
export function startServices(folder: string, emit: (event: HostEvent) => void, fetch: Fetch) {
  let isClosing = false;
  const notebook = new WorkerClient('notebook', folder, (event) => {
    if (!isClosing && ['library.changed', 'notebook.stale'].includes(event.type)) search.refreshSoon();
    emit(event);
  });
  const readSettings = () => notebook.calls['settings.read']({});
  const search = startSearch(folder, emit, readSettings);
  const lookup = new WorkerClient('lookup', folder, emit);
  reloadWindowsOnBuild(emit);
  const calls = {
    ...notebook.calls,
    ...search.calls,
    ...lookup.calls,
    'upload.append': (params) => appendToUpload(folder, params),
    // The destination comes from the settings and never from the page, so a page cannot send text elsewhere.
    'web.search': async ({ query }) => {
      const { searchWeb } = await import('./lookup/web-search');
      return searchWeb(query, await readSettings(), { fetch });
    },
  } satisfies Partial<Handlers>;
  async function close(): Promise<void> {
    isClosing = true;
    // The last connection to close merges the notebook's log, which one that only reads cannot do.
    await Promise.all([search.close().finally(() => notebook.close()), lookup.close()]);
  }
  return { calls, close };
}

export type Services = ReturnType<typeof startServices>;
