import type { Handlers, HostEvent } from '../shared/api';
import { reloadWindowsOnBuild } from './dev-reload';
import { NotebookClient } from './notebook/client';

/** The part of the API that both hosts serve alike. */
export function startServices(folder: string, emit: (event: HostEvent) => void) {
  const notebook = new NotebookClient(folder, emit);
  reloadWindowsOnBuild(emit);
  const calls = {
    ...notebook.calls,
    'dictionary.define': async ({ text }) => ({
      entries: (await import('./lookup/wordnet')).defineInWordNet(text),
    }),
    'dictionary.notice': async () => (await import('./lookup/wordnet')).wordNetNotice(),
  } satisfies Partial<Handlers>;
  return { calls, close: () => notebook.close() };
}

export type Services = ReturnType<typeof startServices>;
