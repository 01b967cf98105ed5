import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from '../../shared/actions/chain';
import { commandForLink, isGlossLink, isNoteId, linkFor, searchCommand } from '../../shared/actions/links';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';

/** What a command line, a launcher or a link asks of the app. */
export interface LaunchRequest {
  command?: Command;
  /** To import, by their whole paths. */
  files: string[];
  /** Nothing is to be shown. */
  isHidden: boolean;
  /** What could not be understood. The rest still stands. */
  problem?: string;
}

const switches: Record<string, Command['id']> = {
  '--new-note': 'note.new',
  '--quick-note': 'note.quick',
  '--clipboard-note': 'note.fromClipboard',
  '--look-up': 'app.lookUpClipboard',
};

export const isLaunchFlag = (arg: string) =>
  Object.hasOwn(switches, arg) || /^--(?:hidden$|search(?:=|$)|open(?:=|$))/.test(arg);

/** The flag that asks for a command, for a launcher's entry. */
export function flagFor({ id, argument }: Command): string | undefined {
  if (id === 'note.open') return `--open=${argument ?? ''}`;
  if (id === 'library.search') return argument ? `--search=${argument}` : '--search';
  return Object.keys(switches).find((flag) => switches[flag] === id);
}

/** The command line that asks another process for the same. */
export function argumentsFor(command: Command | undefined, files: string[]): string[] {
  // No flag can hold a new note's text.
  const link = command?.id === 'note.new' && command.argument && linkFor(command);
  const flag = command && flagFor(command);
  return link ? ['--', link] : [...(flag ? [flag] : []), '--', ...files];
}

function commandForFlag(flag: string): Command | undefined {
  const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(flag) ?? [];
  if (name === '--search') return searchCommand(value);
  if (name !== '--open') return switches[flag] && { id: switches[flag] };
  if (!isNoteId(value)) throw new GlossError('invalid-request', messages.glossLinks.badNoteId(value));
  return { id: 'note.open', argument: value };
}

/** Flags and other words, with `--data DIR` and `--open ID` joined up. After `--`, nothing is a flag. */
export function splitLine(args: string[]): { flags: string[]; words: string[] } {
  const [flags, words, rest]: [string[], string[], string[]] = [[], [], [...args]];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') words.push(...rest.splice(0));
    else if (arg === '--data' || arg === '--open') flags.push(`${arg}=${rest.shift() ?? ''}`);
    else (arg.startsWith('-') ? flags : words).push(arg);
  }
  return { flags, words };
}

/** Flags that it does not know are passed over, since Chromium's own are on the same line. */
export function parseLaunch(args: string[], workingFolder: string): LaunchRequest {
  const { flags, words } = splitLine(args);
  const link = words.find(isGlossLink);
  try {
    // A quote in a link can split it into more arguments on its way here, so beside a link nothing counts.
    if (link) return { command: commandForLink(link), files: [], isHidden: false };
    const command = flags
      .filter(isLaunchFlag)
      .flatMap((flag) => commandForFlag(flag) ?? [])
      .at(-1);
    const files = words.map((word) =>
      /^file:/i.test(word) ? fileURLToPath(word) : resolve(workingFolder, word),
    );
    return { command, files, isHidden: flags.includes('--hidden') && !command && files.length === 0 };
  } catch (error) {
    return { files: [], isHidden: false, problem: messageOf(error) };
  }
}
