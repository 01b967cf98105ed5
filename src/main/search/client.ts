import type { CallOf, Handlers } from '../../shared/api/calls';
import type { HostEvent } from '../../shared/api/events';
import { hasCode, messageOf } from '../../shared/errors';
import { WorkerClient } from '../workers/client';
import { Turns } from './turns';

/** A search indexes what it needs at once, so the rest can wait for a lull. */
const REFRESH_DELAY_MS = 2_000;

/** The host's end of the search worker. `openNotebook` must have succeeded once before that can read anything. */
export function startSearch(folder: string, emit: (event: HostEvent) => void, openNotebook: () => unknown) {
  const worker = new WorkerClient('search', folder, emit);
  const served = worker.handlersFor('search');
  const turns = new Turns();
  let isOpen = false;
  let timer: NodeJS.Timeout | undefined;

  const onceOpen =
    <Params, Result>(call: (params: Params) => Result | Promise<Result>) =>
    async (params: Params): Promise<Result> => {
      if (!isOpen) await openNotebook();
      isOpen = true;
      return call(params);
    };
  const calls: Handlers<CallOf<'search'>> = {
    'notes.search': onceOpen((params) => served['notes.search'](turns.take(params))),
    'notes.searchIds': onceOpen(served['notes.searchIds']),
    'notes.titled': onceOpen(served['notes.titled']),
    'notes.related': onceOpen(served['notes.related']),
    'search.refresh': onceOpen(served['search.refresh']),
    'search.rebuild': onceOpen(served['search.rebuild']),
  };
  const refresh = async () => {
    try {
      await calls['search.refresh']({});
    } catch (error) {
      if (!hasCode(error, 'notebook-damaged')) emit({ type: 'problem', message: messageOf(error) });
    }
  };
  return {
    calls,
    refresh,
    refreshSoon(): void {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), REFRESH_DELAY_MS).unref();
    },
    whileClosed: worker.whileClosed.bind(worker),
    close(): Promise<void> {
      clearTimeout(timer);
      return worker.close();
    },
  };
}
