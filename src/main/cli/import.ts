import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { undoImport } from '../../core/notebook/bulk-edits';
import { messages } from '../../shared/messages';
import { print, printError, printJson, printStatus } from '../platform/terminal';
import type { SearchWorker } from '../search/worker';
import type { ImportReport } from '../transfer/import/import';
import type { ImportWorker } from '../transfer/import/worker';
import { bulkLimits, WorkerClient } from '../workers/client';
import { parseArguments, UsageError } from './arguments';
import { INTERRUPTED } from './command-names';
import { readPendingFiles, show, withNotebook } from './with-notebook';

const INDEX_EVERY_MS = 1_000;

function printReport({ imported, skipped, warnings, isCancelled }: ImportReport): void {
  const failed = skipped.filter(({ isUnchanged }) => !isUnchanged);
  for (const { path, reason } of failed) printError(messages.cli.skipped(path, reason));
  for (const warning of warnings) printError(messages.cli.warning(warning));
  if (failed.length < skipped.length) print(messages.cli.unchanged(skipped.length - failed.length));
  print(messages.cli.imported(imported));
  if (isCancelled) print(messages.cli.cancelledAtTerminal);
}

function printReportAsJson({ imported, skipped, warnings, isCancelled, failure }: ImportReport): void {
  const files = skipped.map(({ path, reason }) => ({ path, reason }));
  printJson({ imported, skipped: files, warnings, cancelled: isCancelled || undefined, failure });
}

/** One thread indexes while another imports. Their heaps are held small, as this thread's cannot be. */
async function importAndIndex(folder: string, paths: string[]): Promise<ImportReport> {
  const importId = randomUUID();
  const importer = new WorkerClient<ImportWorker>('import', folder, show, { limits: bulkLimits });
  let isImporting = true;
  const indexer = new WorkerClient<SearchWorker>(
    'search',
    folder,
    (event) => {
      if (event.type !== 'search.indexing' || !isImporting) show(event);
    },
    { limits: bulkLimits },
  );
  const cancel = () => void importer.ask('cancel', { importId });
  // Not just once: where npm or `bin/gloss.js` passes it on, one Ctrl+C arrives twice.
  process.on('SIGINT', cancel);
  const importing = importer.ask('runInFull', { importId, paths }).finally(() => {
    isImporting = false;
    process.off('SIGINT', cancel);
    return importer.stop();
  });
  const ended = Promise.allSettled([importing]).then(() => true);
  const follow = async () => {
    while (!(await Promise.race([ended, pause(INDEX_EVERY_MS, false, { ref: false })])))
      await indexer.ask('complete');
  };
  // A failure is ignored here, since it happens again below, where it can be put in the report.
  const following = Promise.allSettled([follow()]);
  try {
    const report = await importing;
    if (report.isCancelled || report.failure) return report;
    await following;
    await indexer.ask('complete');
    await indexer.close();
    return report;
  } finally {
    printStatus('');
    await indexer.stop();
  }
}

async function undo(folder: string, asJson = false): Promise<number> {
  const report = await withNotebook(folder, (notebook) => undoImport(notebook, {}));
  if (asJson) printJson(report);
  else {
    print(messages.transfer.undone(report.removed));
    if (report.kept > 0) print(messages.transfer.keptEdited(report.kept));
    for (const { title } of report.keptNotes) print(`  ${title}`);
  }
  return 0;
}

export async function run(args: string[]): Promise<number> {
  const flag = { type: 'boolean' } as const;
  const {
    values,
    positionals: paths,
    folder,
  } = parseArguments(args, { json: flag, undo: flag, 'read-files': flag });
  if (values.undo && paths[0] !== undefined) throw new UsageError(messages.cli.unexpectedArgument(paths[0]));
  if (values.undo) return undo(folder, values.json);
  if (paths.length === 0) throw new UsageError(messages.cli.missingPath);

  const report = await withNotebook(folder, async (notebook, search) => {
    const imported = await importAndIndex(folder, paths);
    if (values['read-files'] && !imported.isCancelled && !imported.failure) {
      await readPendingFiles(notebook);
      search.complete();
    }
    return imported;
  });
  if (values.json) printReportAsJson(report);
  else printReport(report);
  if (report.failure) throw new Error(report.failure);
  if (report.isCancelled) return INTERRUPTED;
  // Odd files in a folder are expected. A path that was named and is not there is a mistake.
  return paths.every((path) => existsSync(path)) ? 0 : 1;
}
