import { existsSync, statSync } from 'node:fs';
import type { Node } from 'prosemirror-model';
import { notebookCalls, upkeepCalls } from '../../core/notebook/calls';
import { explainStorageError } from '../../core/notebook/storage-errors';
import { FolderNotebook } from '../platform/folder-notebook';
import { notebookPath } from '../platform/notebook-files';
import { answerCalls, emit, folder } from '../workers/serve';

let notebook: FolderNotebook | undefined;
let firstNote: (() => Node) | undefined;

/** Starting afresh leaves a database of one page. */
const EMPTY_BYTES = 4_096;

/** Its parser is slow to load, so only for a notebook that may be new. */
async function loadFirstNote(): Promise<void> {
  const path = notebookPath(folder);
  if (!existsSync(path) || statSync(path).size <= EMPTY_BYTES)
    firstNote = (await import('../../core/notebook/welcome')).welcomeNote;
}

/** The first call that finds the notebook closed opens it, so Try Again works once a lock or permission is mended. */
function calls() {
  if (!notebook) {
    notebook = new FolderNotebook(folder, emit, firstNote);
    notebook.watch();
  }
  return { ...notebookCalls(notebook), ...upkeepCalls(notebook) };
}

answerCalls(calls, {
  close: () => notebook?.close(),
  prepared: loadFirstNote(),
  explain: (error) => explainStorageError(error, notebookPath(folder)),
});
