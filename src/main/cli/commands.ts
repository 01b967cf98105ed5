import { messageOf, systemCodeOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { print, printError } from '../platform/terminal';
import { UsageError } from './arguments';
import { splitCommand, type CommandName } from './command-names';

// Each command loads only what it needs.
const commands = {
  app: () => import('./app'),
  import: () => import('./import'),
  export: () => import('./export'),
  search: () => import('./search'),
  define: () => import('./define'),
  serve: () => import('./serve'),
} satisfies Record<CommandName, unknown>;

function onOutputError(error: Error): void {
  // A reader such as `head` may stop listening once it has enough.
  if (systemCodeOf(error) === 'EPIPE') return;
  printError(`gloss: ${messages.cli.outputFailed(error.message)}`);
  process.exit(1);
}

export async function runCommandLine(argv: string[]): Promise<number> {
  process.stdout.on('error', onOutputError);
  const { name, args, wantsHelp } = splitCommand(argv);
  if (wantsHelp) {
    print(...messages.cli.help[name].split('\n'));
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
