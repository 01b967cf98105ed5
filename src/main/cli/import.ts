import { existsSync } from 'node:fs';
import { messages } from '../../shared/messages';
import { importPaths, type ImportReport } from '../transfer/import';
import { parseArguments, UsageError } from './arguments';
import { print, printError, printJson } from './output';
import { withNotebook } from './with-notebook';

function printReport({ imported, skipped, warnings }: ImportReport): void {
  const failed = skipped.filter(({ reason }) => reason !== messages.transfer.alreadyImported);
  for (const { path, reason } of failed) printError(messages.cli.skipped(path, reason));
  for (const warning of warnings) printError(messages.cli.warning(warning));
  if (failed.length < skipped.length) print(messages.cli.unchanged(skipped.length - failed.length));
  print(messages.cli.imported(imported));
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths, folder } = parseArguments(args, { json: { type: 'boolean' } });
  if (paths.length === 0) throw new UsageError(messages.cli.missingPath);
  const report = await withNotebook(folder, (notebook, search) => {
    const imported = importPaths(notebook, paths);
    search.complete();
    return imported;
  });
  if (values.json) printJson(report);
  else printReport(report);
  // Odd files in a folder are expected. A path that was named and is not there is a mistake.
  return paths.every((path) => existsSync(path)) ? 0 : 1;
}
