import type { Handlers, HostEvent } from '../shared/api';
import { reloadWindowsOnBuild } from './dev-reload';
import type { Fetch } from './lookup/web-search';
import { appendToUpload } from './uploads';
import { WorkerClient } from './workers/client';

/** The part of the API that both hosts serve alike. */
export function startServices(folder: string, emit: (event: HostEvent) => void, fetch: Fetch) {
  const notebook = new WorkerClient('notebook', folder, emit);
  const lookup = new WorkerClient('lookup', folder, emit);
  reloadWindowsOnBuild(emit);
  const calls = {
    ...notebook.calls,
    ...lookup.calls,
    'upload.append': (params) => appendToUpload(folder, params),
    // The destination comes from the settings and never from the page, so a page cannot send text elsewhere.
    'web.search': async ({ query }) => {
      const { searchWeb } = await import('./lookup/web-search');
      return searchWeb(query, await notebook.calls['settings.read']({}), { fetch });
    },
  } satisfies Partial<Handlers>;
  return { calls, close: async () => void (await Promise.all([notebook.close(), lookup.close()])) };
}

export type Services = ReturnType<typeof startServices>;
