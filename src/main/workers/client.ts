import { Worker, type ResourceLimits } from 'node:worker_threads';
import { createBirpc, type BirpcReturn } from 'birpc';
import { callsOf, type CallOf, type Handlers } from '../../shared/api/calls';
import type { Server } from '../../shared/api/declare';
import type { HostEvent } from '../../shared/api/events';
import { fromReply, GlossError, messageOf, type Reply } from '../../shared/errors';
import { currentLanguage, messages } from '../../shared/messages';
import { bundledFile } from '../platform/paths';
import type { HostEnd, WorkerCalls, WorkerEnd } from './protocol';

// Collecting often keeps a worker small: a search leaves megabytes of arrays behind, and Node would let them pile up.
const resourceLimits = { maxYoungGenerationSizeMb: 6 };
/** For a thread that works through many notes. Under a ceiling, V8 collects long before its heap has grown fourfold. */
export const bulkLimits = { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 1_024 };

interface Options {
  /** The thread ends once it has had nothing to do for this long. */
  idleMs?: number;
  limits?: ResourceLimits;
}

interface Running {
  worker: Worker;
  end: BirpcReturn<WorkerEnd, HostEnd>;
  unanswered: number;
}

/** Calls that run in a thread of their own, so that they never hold up a window. It starts on first use, and again if it dies. */
export class WorkerClient<Calls extends WorkerCalls = WorkerCalls> {
  private running: Running | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  /** New calls wait for this. */
  private pause: Promise<unknown> | undefined;

  /** `name` is that of its bundle, in `scripts/build.js`. */
  constructor(
    private readonly name: string,
    private readonly folder: string,
    private readonly emit: (event: HostEvent) => void,
    private readonly options: Options = {},
  ) {}

  ask<Name extends keyof Calls & string>(name: Name, ...[params]: Parameters<Calls[Name]>) {
    return this.call(name, params) as Promise<Awaited<ReturnType<Calls[Name]>>>;
  }

  /** Handlers that pass on each call that the API declares for this worker. */
  handlersFor<By extends Server>(server: By): Handlers<CallOf<By>> {
    const entries = callsOf(server).map((name) => [name, (params: unknown) => this.call(name, params)]);
    return Object.fromEntries(entries) as Handlers<CallOf<By>>;
  }

  /** Ends the thread once it has dealt with the calls so far. */
  async close(): Promise<void> {
    try {
      if (this.running) await this.request((end) => end.close());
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

  private async call(name: string, params: unknown): Promise<unknown> {
    while (this.pause) await this.pause;
    return this.request((end) => end.call(name, params, currentLanguage()));
  }

  private async request(send: (end: Running['end']) => Promise<Reply>): Promise<unknown> {
    clearTimeout(this.idleTimer);
    const running = (this.running ??= this.start());
    const { idleMs } = this.options;
    running.unanswered++;
    const reply = await send(running.end).finally(() => running.unanswered--);
    if (idleMs && running.unanswered === 0 && this.isCurrent(running.worker))
      this.idleTimer = setTimeout(() => void this.stop(), idleMs).unref();
    if (!reply.ok && reply.error.code === 'notebook-damaged')
      this.emit({ type: 'notebook.damaged', message: reply.error.message });
    return fromReply(reply);
  }

  private isCurrent(worker: Worker): boolean {
    return this.running?.worker === worker;
  }

  private start(): Running {
    const worker = new Worker(bundledFile(`main/${this.name}-worker.cjs`), {
      workerData: this.folder,
      resourceLimits: this.options.limits ?? resourceLimits,
    });
    const end = createBirpc<WorkerEnd, HostEnd>(
      { emit: this.emit },
      {
        post: (message) => worker.postMessage(message),
        on: (receive) => void worker.on('message', receive),
        timeout: -1,
      },
    );
    let failure: string | undefined;
    worker.on('error', (error) => {
      failure = messageOf(error);
      this.emit({ type: 'problem', message: messages.host.workerStopped(failure) });
    });
    worker.on('exit', (exitCode) => {
      if (this.isCurrent(worker)) this.running = undefined;
      end.$close(new GlossError('disconnected', messages.host.workerStopped(failure ?? String(exitCode))));
    });
    return { worker, end, unanswered: 0 };
  }
}
