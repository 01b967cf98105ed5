import { existsSync } from 'node:fs';
import { upkeepCalls } from '../../core/notebook/calls';
import { explainStorageError } from '../../core/notebook/storage-errors';
import { welcomeNote } from '../../core/notebook/welcome';
import { NoteSearch } from '../../core/search/note-search';
import type { HostEvent } from '../../shared/api/events';
import { messages } from '../../shared/messages';
import { readPending } from '../extract/read-pending';
import type { ExtractWorker } from '../extract/worker';
import { FolderNotebook } from '../platform/folder-notebook';
import { notebookPath } from '../platform/notebook-files';
import { printError, printStatus } from '../platform/terminal';
import { WorkerClient } from '../workers/client';

export function show(event: HostEvent): void {
  if (event.type === 'import.progress') printStatus(messages.cli.importing(event.progress));
  if (event.type === 'problem' || event.type === 'notice') printError(event.message);
  if (event.type === 'search.indexing')
    printStatus(event.progress ? messages.search.indexing(event.progress) : '');
}

/** A mistyped `--data` would otherwise look like a notebook that has lost its notes. */
export function warnIfNew(folder: string): void {
  if (!existsSync(notebookPath(folder))) printError(messages.cli.newNotebook(folder));
}

/** Opens the notebook beside any running Gloss. SQLite's locks keep the two apart, and its windows see the change. */
export async function withNotebook<Result>(
  folder: string,
  work: (notebook: FolderNotebook, search: NoteSearch) => Result | Promise<Result>,
): Promise<Result> {
  const notebook = new FolderNotebook(folder, show, welcomeNote);
  const search = new NoteSearch(notebook.db, notebook.ports, show);
  try {
    return await work(notebook, search);
  } catch (error) {
    throw explainStorageError(error, notebook.db.path);
  } finally {
    search.close();
    notebook.close();
  }
}

/** Does now what the app does in the background: reads the text of pictures and PDFs. */
export async function readPendingFiles(notebook: FolderNotebook): Promise<void> {
  const worker = new WorkerClient<ExtractWorker>('extract', notebook.folder, show);
  let count = 0;
  const onRead = () => printStatus(messages.cli.filesRead(++count));
  try {
    await readPending(upkeepCalls(notebook), worker, { onRead });
  } finally {
    printStatus('');
    await worker.stop();
  }
}
