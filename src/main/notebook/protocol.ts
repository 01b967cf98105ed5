import { callSchemas, type CallName, type HostEvent } from '../../shared/api';
import type { Reply } from '../../shared/errors';

export type NotebookCallName = Extract<CallName, `${'library' | 'notes' | 'note' | 'settings'}.${string}`>;

export const notebookCallNames = Object.keys(callSchemas).filter((name): name is NotebookCallName =>
  /^(library|notes|note|settings)\./.test(name),
);

export interface WorkerRequest {
  id: number;
  name: NotebookCallName | 'close';
  params: unknown;
}

export type WorkerMessage = { id: number; reply: Reply } | { event: HostEvent };
