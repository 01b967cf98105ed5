import { callSchemas, type CallName, type HostEvent } from '../../shared/api';
import type { Reply } from '../../shared/errors';

/** Each worker serves the calls whose names start with its subjects. */
const subjects = {
  notebook: ['library', 'notes', 'note', 'settings'],
  lookup: ['dictionary', 'spelling'],
} as const;

export type WorkerName = keyof typeof subjects;

export type CallOf<Worker extends WorkerName> = Extract<
  CallName,
  `${(typeof subjects)[Worker][number]}.${string}`
>;

export function callsOf<Worker extends WorkerName>(worker: Worker): CallOf<Worker>[] {
  return Object.keys(callSchemas).filter((name): name is CallOf<Worker> =>
    subjects[worker].some((subject) => name.startsWith(`${subject}.`)),
  );
}

export interface WorkerRequest<Worker extends WorkerName = WorkerName> {
  id: number;
  name: CallOf<Worker> | 'close';
  params: unknown;
}

export type WorkerMessage = { id: number; reply: Reply } | { event: HostEvent };
