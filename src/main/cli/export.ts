import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { findNote } from '../../core/notebook/note-rows';
import { exportFormats } from '../../shared/api/transfer';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { print, printError, printJson } from '../platform/terminal';
import { folderDestination } from '../transfer/export/destinations';
import { exportingTo, exportNotes } from '../transfer/export/export';
import { setMirrorPath } from '../transfer/mirror/location';
import { updateMirror } from '../transfer/mirror/update';
import { parseArguments, UsageError } from './arguments';
import { warnIfNew, withNotebook } from './with-notebook';

export async function run(args: string[]): Promise<number> {
  const { values, positionals, folder } = parseArguments(args, {
    json: { type: 'boolean' },
    format: { type: 'string', default: 'markdown' },
    note: { type: 'string', multiple: true },
    mirror: { type: 'boolean' },
  });
  const [target, extra] = positionals;
  const format = exportFormats.find((name) => name === values.format);
  if (!target) throw new UsageError(messages.cli.missingFolder);
  if (extra !== undefined) throw new UsageError(messages.cli.unexpectedArgument(extra));
  if (!format) throw new UsageError(messages.cli.badFormat(values.format));
  if (values.mirror && (values.note || format !== 'markdown'))
    throw new UsageError(messages.cli.mirrorTakesAll);

  const path = resolve(target);
  if (!values.json) warnIfNew(folder);
  const report = await withNotebook(folder, async ({ db }) => {
    const missing = values.note?.find((id) => !findNote(db, id));
    if (missing !== undefined)
      throw new GlossError('not-found', `--note ${missing}: ${messages.notebook.noSuchNote}`);
    return exportingTo(path, async () => {
      if (!values.mirror) return exportNotes(db, folder, folderDestination(path), values.note, format);
      mkdirSync(path, { recursive: true });
      return updateMirror(db, folder, setMirrorPath(folder, path), { isThorough: true });
    });
  });
  if (values.json) printJson(report);
  else {
    for (const warning of report.warnings) printError(messages.cli.warning(warning));
    print(messages.transfer.exported(report.exported));
  }
  return 0;
}
