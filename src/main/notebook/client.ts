import { Worker } from 'node:worker_threads';
import type { Handlers, HostEvent } from '../../shared/api';
import { fromReply, messageOf, type Reply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { bundledFile } from '../paths';
import { notebookCallNames, type NotebookCallName, type WorkerMessage, type WorkerRequest } from './protocol';

/** The notebook, run in a worker thread so that SQLite never holds up a window. A dead worker is replaced. */
export class NotebookClient {
  readonly calls = Object.fromEntries(
    notebookCallNames.map((name) => [name, (params: unknown) => this.request(name, params)]),
  ) as Handlers<NotebookCallName>;

  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;

  constructor(
    private readonly folder: string,
    private readonly emit: (event: HostEvent) => void,
  ) {}

  async close(): Promise<void> {
    const { worker } = this;
    if (!worker) return;
    try {
      await this.request('close', undefined);
    } finally {
      await worker.terminate();
    }
  }

  private async request(name: WorkerRequest['name'], params: unknown): Promise<unknown> {
    const id = this.nextId++;
    this.worker ??= this.startWorker();
    this.worker.postMessage({ id, name, params } satisfies WorkerRequest);
    return fromReply(await new Promise<Reply>((resolve) => this.waiting.set(id, resolve)));
  }

  private startWorker(): Worker {
    const worker = new Worker(bundledFile('main/notebook-worker.cjs'), { workerData: this.folder });
    let failure: string | undefined;
    worker.on('message', (message: WorkerMessage) => {
      if ('event' in message) return this.emit(message.event);
      this.waiting.get(message.id)?.(message.reply);
      this.waiting.delete(message.id);
    });
    worker.on('error', (error) => {
      failure = messageOf(error);
      this.emit({ type: 'problem', message: messages.notebook.workerStopped(failure) });
    });
    worker.on('exit', (exitCode) => {
      this.worker = undefined;
      const message = messages.notebook.workerStopped(failure ?? String(exitCode));
      for (const resolve of this.waiting.values())
        resolve({ ok: false, error: { code: 'disconnected', message } });
      this.waiting.clear();
    });
    return worker;
  }
}
