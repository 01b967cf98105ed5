import { Worker } from 'node:worker_threads';
import type { Handlers, HostEvent } from '../../shared/api';
import { fromReply, messageOf, type Reply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { bundledFile } from '../paths';
import { callsOf, type CallOf, type WorkerMessage, type WorkerName, type WorkerRequest } from './protocol';

// Collecting often keeps a worker small: a search leaves megabytes of arrays behind, and Node would let them pile up.
const resourceLimits = { maxYoungGenerationSizeMb: 6 };

/** Calls that run in a thread of their own, so that they never hold up a window. It starts on first use, and again if it dies. */
export class WorkerClient<Name extends WorkerName> {
  readonly calls: Handlers<CallOf<Name>>;

  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;

  constructor(
    private readonly name: Name,
    private readonly folder: string,
    private readonly emit: (event: HostEvent) => void,
  ) {
    const entries = callsOf(name).map((call) => [call, (params: unknown) => this.request(call, params)]);
    this.calls = Object.fromEntries(entries) as Handlers<CallOf<Name>>;
  }

  async close(): Promise<void> {
    const { worker } = this;
    if (!worker) return;
    try {
      await this.request('close', undefined);
    } finally {
      await worker.terminate();
    }
  }

  private async request(name: WorkerRequest<Name>['name'], params: unknown): Promise<unknown> {
    const id = this.nextId++;
    this.worker ??= this.startWorker();
    this.worker.postMessage({ id, name, params } satisfies WorkerRequest<Name>);
    return fromReply(await new Promise<Reply>((resolve) => this.waiting.set(id, resolve)));
  }

  private startWorker(): Worker {
    const worker = new Worker(bundledFile(`main/${this.name}-worker.cjs`), {
      workerData: this.folder,
      resourceLimits,
    });
    let failure: string | undefined;
    worker.on('message', (message: WorkerMessage) => {
      if ('event' in message) return this.emit(message.event);
      this.waiting.get(message.id)?.(message.reply);
      this.waiting.delete(message.id);
    });
    worker.on('error', (error) => {
      failure = messageOf(error);
      this.emit({ type: 'problem', message: messages.host.workerStopped(failure) });
    });
    worker.on('exit', (exitCode) => {
      this.worker = undefined;
      const message = messages.host.workerStopped(failure ?? String(exitCode));
      for (const resolve of this.waiting.values())
        resolve({ ok: false, error: { code: 'disconnected', message } });
      this.waiting.clear();
    });
    return worker;
  }
}
