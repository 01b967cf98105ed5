import { parseArgs } from 'node:util';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { systemCodeOf } from '../system-error';
import { UsageError } from './arguments';
import type { commandNames } from './command-names';
import { print, printError } from './output';

// Each command loads only what it needs.
const commands = {
  app: () => import('./app'),
  import: () => import('./import'),
  export: () => import('./export'),
  search: () => import('./search'),
  define: () => import('./define'),
  serve: () => import('./serve'),
} satisfies Record<'app' | (typeof commandNames)[number], unknown>;

type CommandName = keyof typeof commands;

/** Finds the command, which may come after `--data DIR`, and leaves the rest of the line for it to read. */
function splitCommand(argv: string[]): { name: CommandName; args: string[]; wantsHelp: boolean } {
  const options = {
    data: { type: 'string' },
    open: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  const { tokens, values } = parseArgs({ args: argv, options, strict: false, tokens: true });
  const first = tokens.find((token) => token.kind === 'positional');
  const wantsHelp = values.help === true;
  if (!first || first.value === 'app' || !Object.hasOwn(commands, first.value))
    return { name: 'app', args: argv, wantsHelp };
  return {
    name: first.value as CommandName,
    args: argv.filter((_, index) => index !== first.index),
    wantsHelp,
  };
}

export async function runCommandLine(argv: string[]): Promise<number> {
  const { name, args, wantsHelp } = splitCommand(argv);
  if (wantsHelp) {
    print(messages.cli.help[name]);
    return 0;
  }
  try {
    return await (await commands[name]()).run(args);
  } catch (error) {
    printError(`gloss: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    printError(messages.cli.seeHelp(name === 'app' ? 'gloss' : `gloss ${name}`));
    return 2;
  }
}

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop listening once it has enough.
  if (systemCodeOf(error) !== 'EPIPE') throw error;
});
