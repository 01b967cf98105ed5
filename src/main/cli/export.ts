import { resolve } from 'node:path';
import { messages } from '../../shared/messages';
import { folderDestination } from '../transfer/destinations';
import { exportNotes } from '../transfer/export';
import { parseArguments, UsageError } from './arguments';
import { print, printError, printJson } from './output';
import { withNotebook } from './with-notebook';

export async function run(args: string[]): Promise<number> {
  const { values, positionals, folder } = parseArguments(args, { json: { type: 'boolean' } });
  const [target, extra] = positionals;
  if (!target) throw new UsageError(messages.cli.missingFolder);
  if (extra !== undefined) throw new UsageError(messages.cli.unexpectedArgument(extra));
  const report = await withNotebook(folder, ({ db }) =>
    exportNotes(db, folder, folderDestination(resolve(target))),
  );
  if (values.json) printJson(report);
  else {
    for (const warning of report.warnings) printError(messages.cli.warning(warning));
    print(messages.transfer.exported(report.exported));
  }
  return 0;
}
