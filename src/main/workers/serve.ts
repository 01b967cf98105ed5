import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { createBirpc, type BirpcReturn } from 'birpc';
import type { HostEvent } from '../../shared/api/events';
import { setLanguage } from '../../shared/messages';
import { toReply } from '../../shared/errors';
import type { HostEnd, WorkerCalls, WorkerEnd } from './protocol';

/** The notebook's folder, as the worker was started with it. */
export const folder = workerData as string;

let host: BirpcReturn<HostEnd, WorkerEnd> | undefined;

export const emit = (event: HostEvent) => void host?.emit.asEvent(event);

interface Options {
  /** Finishes or ends the work that is under way. The host ends the thread afterwards. */
  close?: () => unknown;
  /** No call starts before this. */
  prepared?: Promise<unknown>;
  /** Puts an error in the user's terms. */
  explain?: (error: unknown) => unknown;
}

/** Calls are started in the order that they came, once their language has loaded. */
export function answerCalls(calls: () => WorkerCalls, { close, prepared, explain }: Options = {}): void {
  let ready: Promise<unknown> = prepared ?? Promise.resolve();
  const answer = async (name: string, params: unknown) => {
    try {
      return await calls()[name]?.(params as never);
    } catch (error) {
      throw explain ? explain(error) : error;
    }
  };
  const worker: WorkerEnd = {
    call(name, params, language) {
      ready = ready.then(() => setLanguage(language));
      return ready.then(() => toReply(() => answer(name, params)));
    },
    async close() {
      const reply = await ready.then(() => toReply(async () => void (await close?.())));
      // The host ends this thread on this reply, so the replies to the work that it waited for go first.
      await nextTurn();
      return reply;
    },
  };
  host = createBirpc<HostEnd, WorkerEnd>(worker, {
    post: (message) => parentPort?.postMessage(message),
    on: (receive) =>
      void parentPort?.on('message', (message: unknown) => {
        // The host is blocked until this thread has come so far. See `WorkerClient.drain`.
        if (message instanceof Int32Array) void ready.then(() => Atomics.notify(message.fill(1), 0));
        else receive(message);
      }),
  });
}

/** Gives a function that runs work one piece at a time, in the order asked. */
export function createQueue() {
  let last: Promise<unknown> = Promise.resolve();
  return <Result>(work: () => Result | Promise<Result>): Promise<Result> => {
    const result = last.then(work);
    last = Promise.allSettled([result]);
    return result;
  };
}
