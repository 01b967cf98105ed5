import { splitLine } from '../launch-request';

export const commandNames = ['import', 'export', 'search', 'define', 'serve'] as const;

/** Whether a command line is for the terminal, and not for the app. */
export function asksForCommand(args: string[]): boolean {
  // After `--` come links and files, which are never commands.
  const { flags, words } = splitLine(args.includes('--') ? args.slice(0, args.indexOf('--')) : args);
  return (
    commandNames.some((name) => name === words[0]) ||
    flags.some((flag) => ['--help', '-h', '--version'].includes(flag))
  );
}
