import { Notebook } from '../notebook/notebook';
import { explainStorageError } from '../notebook/storage-errors';
import { printError } from './output';

/** Opens the notebook beside any running Gloss. SQLite's locks keep the two apart, and its windows see the change. */
export function withNotebook<Result>(folder: string, work: (notebook: Notebook) => Result): Result {
  const notebook = new Notebook(folder, (event) => {
    if (event.type === 'problem') printError(event.message);
  });
  try {
    return work(notebook);
  } catch (error) {
    throw explainStorageError(error, notebook.db.path);
  } finally {
    notebook.close();
  }
}
