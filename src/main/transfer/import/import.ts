import { randomUUID } from 'node:crypto';
import { messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import type { FolderNotebook } from '../../platform/folder-notebook';
import { collator } from '../sources/find-files';
import { type Naming, treesAt } from '../sources/folder';
import { type ImportReport, ImportRun, type RunOptions } from './import-run';
import { TreeImport } from './import-tree';

export type { ImportReport } from './import-run';

export interface ImportOptions extends Partial<RunOptions> {
  naming?: Naming;
}

async function importTrees(
  run: ImportRun,
  paths: string[],
  { signal, naming }: ImportOptions,
): Promise<void> {
  const trees = await treesAt(paths, run.skip, signal, naming);
  const total = trees.reduce((sum, tree) => sum + tree.paths.length, 0);
  let done = 0;
  signal?.throwIfAborted();
  for (const tree of trees) {
    await new TreeImport(tree, run).importAll((fraction) =>
      run.advance((done + fraction * tree.paths.length) / total),
    );
    done += tree.paths.length;
  }
  for (const [source, shown] of run.otherFiles)
    if (!run.usedFiles.has(source)) run.skip(shown, messages.transfer.notMarkdown);
}

/**
 * Imports files, folders and archives. A file that cannot be read is named with its cause, and the rest go on. What has
 * come in before a cancellation or a failure stays, and the report says so.
 */
export async function importPaths(
  notebook: FolderNotebook,
  paths: string[],
  options: ImportOptions = {},
): Promise<ImportReport> {
  const run = new ImportRun(notebook, { ...options, importId: options.importId ?? randomUUID() });
  const steps: (() => unknown)[] = [() => importTrees(run, paths, options), () => run.store()];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      if (options.signal?.aborted && error === options.signal.reason) run.report.isCancelled = true;
      else run.report.failure ??= messageOf(error);
    }
  }
  run.report.skipped.sort((a, b) => collator.compare(a.path, b.path));
  return run.report;
}
