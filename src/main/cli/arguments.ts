import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { messages } from '../../shared/messages';
import { dataFolder } from '../platform/paths';

/** A mistake in the command line, which exits with 2 and points to the help. */
export class UsageError extends Error {}

const commonOptions = { data: { type: 'string' } } as const;

/** Node's own messages for these name the wrong option, or explain `parseArgs` and not the mistake. */
function checkOptions(args: string[], options: ParseArgsOptionsConfig): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, index, value, inlineValue } = token;
    if (!Object.hasOwn(options, name))
      throw new UsageError(
        messages.cli.unknownOption(rawName.startsWith('--') ? rawName : (args[index] ?? '')),
      );
    if (options[name]?.type === 'boolean') {
      if (value !== undefined) throw new UsageError(messages.cli.takesNoValue(rawName));
    } else if (value === undefined || (!inlineValue && /^-./.test(value))) {
      throw new UsageError(messages.cli.needsValue(rawName));
    }
  }
}

export function parseArguments<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  ownOptions: Options,
) {
  const options = { ...commonOptions, ...ownOptions };
  checkOptions(args, options);
  const parsed = parseArgs({ args, options, allowPositionals: true });
  const { data } = parsed.values as { data?: string };
  if (data === '') throw new UsageError(messages.cli.emptyData);
  return { ...parsed, folder: dataFolder(data) };
}

export function wholeNumber(option: string, value: string, least: number, most: number): number {
  const number = /^\d+$/.test(value) ? Number(value) : NaN;
  if (!(number >= least && number <= most))
    throw new UsageError(messages.cli.badNumber(option, value, least, most));
  return number;
}
