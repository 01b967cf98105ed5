import { Worker, type ResourceLimits } from 'node:worker_threads';
import type { Handlers, HostEvent } from '../../shared/api';
import { fromReply, messageOf, type Reply } from '../../shared/errors';
import { currentLanguage, messages } from '../../shared/messages';
import { bundledFile } from '../paths';
import {
  callsOf,
  type CallOf,
  type HostCallsOf,
  type WorkerMessage,
  type WorkerName,
  type WorkerRequest,
} from './protocol';

// Collecting often keeps a worker small: a search leaves megabytes of arrays behind, and Node would let them pile up.
const resourceLimits = { maxYoungGenerationSizeMb: 6 };
/** For a thread that works through many notes. Under a ceiling, V8 collects long before its heap has grown fourfold. */
export const bulkLimits = { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 1_024 };

type ParamsOf<Call> = Call extends (...params: infer Params) => unknown ? Params : never;
type ResultOf<Call> = Call extends (...params: never) => infer Result ? Awaited<Result> : never;

/** Calls that run in a thread of their own, so that they never hold up a window. It starts on first use, and again if it dies. */
export class WorkerClient<Name extends WorkerName> {
  readonly calls: Handlers<CallOf<Name>>;

  private running: { worker: Worker; waiting: Map<number, (reply: Reply) => void> } | undefined;
  private nextId = 0;
  private idleTimer: NodeJS.Timeout | undefined;
  /** New calls wait for this. */
  private pause: Promise<unknown> | undefined;

  /** With `idleMs`, the thread ends once it has had nothing to do for so long. */
  constructor(
    private readonly name: Name,
    private readonly folder: string,
    private readonly emit: (event: HostEvent) => void,
    private readonly idleMs?: number,
    private readonly limits: ResourceLimits = resourceLimits,
  ) {
    const entries = callsOf(name).map((callName) => [
      callName,
      (params: unknown) => this.call(callName, params),
    ]);
    this.calls = Object.fromEntries(entries) as Handlers<CallOf<Name>>;
  }

  ask<Call extends keyof HostCallsOf<Name>>(name: Call, ...[params]: ParamsOf<HostCallsOf<Name>[Call]>) {
    return this.call(name, params) as Promise<ResultOf<HostCallsOf<Name>[Call]>>;
  }

  /** Ends the thread once it has dealt with the calls so far. */
  async close(): Promise<void> {
    try {
      if (this.running) await this.request('close', undefined);
    } finally {
      await this.stop();
    }
  }

  /** Like `close`, but by force if that takes longer. */
  async closeWithin(graceMs: number): Promise<void> {
    const timer = setTimeout(() => void this.stop(), graceMs);
    await this.close().finally(() => clearTimeout(timer));
  }

  async stop(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    await running?.worker.terminate();
  }

  /** For work on the files that the thread has open. A failure to close them is no obstacle: they may be damaged. */
  whileClosed<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = Promise.allSettled([this.close()]).then(work);
    this.pause = Promise.allSettled([result]).then(() => (this.pause = undefined));
    return result;
  }

  /** Blocks this thread until the worker has dealt with the calls so far, for when the process is about to be ended. */
  drain(timeoutMs: number): void {
    if (!this.running) return;
    const drained = new Int32Array(new SharedArrayBuffer(4));
    this.running.worker.postMessage(drained);
    Atomics.wait(drained, 0, 0, timeoutMs);
  }

  private async call(name: WorkerRequest<Name>['name'], params: unknown): Promise<unknown> {
    while (this.pause) await this.pause;
    return this.request(name, params);
  }

  private async request(name: WorkerRequest<Name>['name'], params: unknown): Promise<unknown> {
    const id = this.nextId++;
    clearTimeout(this.idleTimer);
    const { worker, waiting } = (this.running ??= this.start());
    worker.postMessage({ id, name, params, language: currentLanguage() } satisfies WorkerRequest<Name>);
    const reply = await new Promise<Reply>((resolve) => waiting.set(id, resolve));
    if (this.idleMs && waiting.size === 0 && this.isCurrent(worker))
      this.idleTimer = setTimeout(() => void this.stop(), this.idleMs).unref();
    if (!reply.ok && reply.error.code === 'notebook-damaged')
      this.emit({ type: 'notebook.damaged', message: reply.error.message });
    return fromReply(reply);
  }

  private isCurrent(worker: Worker): boolean {
    return this.running?.worker === worker;
  }

  private start() {
    const worker = new Worker(bundledFile(`main/${this.name}-worker.cjs`), {
      workerData: this.folder,
      resourceLimits: this.limits,
    });
    const waiting = new Map<number, (reply: Reply) => void>();
    let failure: string | undefined;
    worker.on('message', (message: WorkerMessage) => {
      if ('event' in message) return this.emit(message.event);
      waiting.get(message.id)?.(message.reply);
      waiting.delete(message.id);
    });
    worker.on('error', (error) => {
      failure = messageOf(error);
      this.emit({ type: 'problem', message: messages.host.workerStopped(failure) });
    });
    worker.on('exit', (exitCode) => {
      if (this.isCurrent(worker)) this.running = undefined;
      const message = messages.host.workerStopped(failure ?? String(exitCode));
      for (const resolve of waiting.values())
        resolve({ ok: false, error: { code: 'disconnected', message } });
      waiting.clear();
    });
    return { worker, waiting };
  }
}
