import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { dataFolder } from '../paths';

/** A mistake in the command line, which exits with 2 and points to the help. */
export class UsageError extends Error {}

const commonOptions = { data: { type: 'string' } } as const;

export function parseArguments<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
) {
  let parsed;
  try {
    parsed = parseArgs({ args, options: { ...commonOptions, ...options }, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error), { cause: error });
  }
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
