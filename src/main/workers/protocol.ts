import { callSchemas, type CallName, type HostEvent } from '../../shared/api';
import type { Reply } from '../../shared/errors';

/** Each worker serves the calls whose names start with one of these. */
const prefixes = {
  notebook: [
    'library.',
    'notes.list',
    'notes.tally',
    'notes.update',
    'notes.tag',
    'notes.erase',
    'note.',
    'history.',
    'settings.',
  ],
  search: ['notes.search', 'notes.titled', 'notes.related', 'search.'],
  transfer: ['backup.', 'files.'],
  lookup: ['dictionary.', 'spelling.'],
} as const;

export type WorkerName = keyof typeof prefixes;

export type CallOf<Worker extends WorkerName> = Extract<
  CallName,
  `${(typeof prefixes)[Worker][number]}${string}`
>;

export function callsOf<Worker extends WorkerName>(worker: Worker): CallOf<Worker>[] {
  return Object.keys(callSchemas).filter((name): name is CallOf<Worker> =>
    prefixes[worker].some((prefix) => name.startsWith(prefix)),
  );
}

export interface WorkerRequest<Worker extends WorkerName = WorkerName> {
  id: number;
  name: CallOf<Worker> | 'close';
  params: unknown;
}

export type WorkerMessage = { id: number; reply: Reply } | { event: HostEvent };
