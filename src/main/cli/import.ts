import { existsSync } from 'node:fs';
import { messages } from '../../shared/messages';
import type { ImportProgress } from '../../shared/transfer-api';
import { undoImport } from '../notebook/bulk-edits';
import { importPaths, type ImportReport } from '../transfer/import';
import { parseArguments, UsageError } from './arguments';
import { print, printError, printJson, printStatus } from './output';
import { readPendingFiles, withNotebook } from './with-notebook';

/** As a shell reports a command that Ctrl+C has ended. */
const INTERRUPTED = 130;

function printReport({ imported, skipped, warnings, isCancelled }: ImportReport): void {
  const failed = skipped.filter(({ isUnchanged }) => !isUnchanged);
  for (const { path, reason } of failed) printError(messages.cli.skipped(path, reason));
  for (const warning of warnings) printError(messages.cli.warning(warning));
  if (failed.length < skipped.length) print(messages.cli.unchanged(skipped.length - failed.length));
  print(messages.cli.imported(imported));
  if (isCancelled) print(messages.transfer.cancelledAtTerminal);
}

function printReportAsJson({ imported, skipped, warnings, isCancelled, failure }: ImportReport): void {
  const files = skipped.map(({ path, reason }) => ({ path, reason }));
  printJson({ imported, skipped: files, warnings, cancelled: isCancelled || undefined, failure });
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
    const cancellation = new AbortController();
    const cancel = () => cancellation.abort();
    const onProgress = (progress: ImportProgress) => printStatus(messages.transfer.importing(progress));
    process.once('SIGINT', cancel);
    const imported = await importPaths(notebook, paths, { signal: cancellation.signal, onProgress });
    process.off('SIGINT', cancel);
    printStatus('');
    if (imported.isCancelled || imported.failure) return imported;
    if (values['read-files']) await readPendingFiles(notebook);
    search.complete();
    return imported;
  });
  if (values.json) printReportAsJson(report);
  else printReport(report);
  if (report.failure) throw new Error(report.failure);
  if (report.isCancelled) return INTERRUPTED;
  // Odd files in a folder are expected. A path that was named and is not there is a mistake.
  return paths.every((path) => existsSync(path)) ? 0 : 1;
}
