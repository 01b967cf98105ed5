import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import type { HostEvent } from '../../shared/api';
import { toReply } from '../../shared/errors';
import { setLanguage } from '../../shared/messages';
import type { WorkerMessage, WorkerName, WorkerRequest } from './protocol';

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

/** The notebook's folder, as the worker was started with it. */
export const folder = workerData as string;

export const emit = (event: HostEvent) => post({ event });

/** Requests are started in the order that they came, once `prepared` and their language have loaded. */
export function serveRequests<Worker extends WorkerName>(
  answer: (request: WorkerRequest<Worker>) => unknown,
  prepared: Promise<unknown> = Promise.resolve(),
): void {
  let ready = prepared;
  parentPort?.on('message', (request: WorkerRequest<Worker> | Int32Array) => {
    // The host is blocked until this thread has come so far.
    if (request instanceof Int32Array) return void ready.then(() => Atomics.notify(request.fill(1), 0));
    ready = ready.then(() => setLanguage(request.language));
    void ready.then(async () => {
      const reply = await toReply(() => answer(request));
      // The host ends this thread on that reply, so the replies to the work that it waited for go first.
      if (request.name === 'close') await nextTurn();
      post({ id: request.id, reply });
    });
  });
}
