import { existsSync, statSync } from 'node:fs';
import type { Node } from 'prosemirror-model';
import { emit, folder, serveRequests } from '../workers/serve';
import { notebookPath } from './backups';
import { hostCalls, notebookCalls } from './calls';
import { Notebook } from './notebook';
import { explainStorageError } from './storage-errors';

let notebook: Notebook | undefined;
let firstNote: (() => Node) | undefined;

/** Starting afresh leaves a database of one page. */
const EMPTY_BYTES = 4_096;

/** Its parser is slow to load, so only for a notebook that may be new. */
async function loadFirstNote(): Promise<void> {
  const path = notebookPath(folder);
  if (!existsSync(path) || statSync(path).size <= EMPTY_BYTES)
    firstNote = (await import('./welcome')).welcomeNote;
}

serveRequests<'notebook'>(async ({ name, params }) => {
  if (name === 'close') return notebook?.close();
  // Opened by the first call that finds it closed, so Try Again works once a lock or permission is mended.
  if (!notebook) {
    notebook = new Notebook(folder, emit, firstNote);
    notebook.watch();
  }
  try {
    return await { ...notebookCalls(notebook), ...hostCalls(notebook) }[name](params as never);
  } catch (error) {
    throw explainStorageError(error, notebookPath(folder));
  }
}, loadFirstNote());
