import { parentPort, workerData } from 'node:worker_threads';
import { toReply } from '../../shared/errors';
import { notebookCalls } from './calls';
import { Notebook } from './notebook';
import { notebookPath } from './open-database';
import type { WorkerMessage, WorkerRequest } from './protocol';
import { explainStorageError } from './storage-errors';

const folder = workerData as string;
const post = (message: WorkerMessage) => parentPort?.postMessage(message);

let notebook: Notebook | undefined;

function answer({ name, params }: WorkerRequest): unknown {
  if (name === 'close') return notebook?.close();
  // Opened by the first call that finds it closed, so Try Again works once a lock or permission is mended.
  if (!notebook) {
    notebook = new Notebook(folder, (event) => post({ event }));
    notebook.watch();
  }
  try {
    return notebookCalls(notebook)[name](params as never);
  } catch (error) {
    throw explainStorageError(error, notebookPath(folder));
  }
}

parentPort?.on('message', (request: WorkerRequest) => {
  void toReply(() => answer(request)).then((reply) => post({ id: request.id, reply }));
});
