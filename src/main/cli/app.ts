import { existsSync } from 'node:fs';
import { closest, distance } from 'fastest-levenshtein';
import { version } from '../../../package.json';
import { isGlossLink, linkFor } from '../../shared/actions/links';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { print, printError } from '../platform/terminal';
import { parseArguments, UsageError } from './arguments';
import { commandNames } from './command-names';
import { findElectron, hasDisplay } from './find-electron';
import { isLaunchFlag, parseLaunch, splitLine, type LaunchRequest } from './launch-request';
import { runElectron } from './run-electron';

function unknownWord(word: string, flags: string[]): string {
  if (flags.includes('--search')) return messages.cli.searchNeedsEquals(word);
  const near = closest(word, [...commandNames]);
  const hint = distance(word, near) <= 2 ? ` ${messages.cli.didYouMean([near])}` : '';
  return messages.cli.unknownCommand(word) + hint;
}

async function openInBrowser(url: string): Promise<void> {
  if (!hasDisplay()) return;
  try {
    const { default: open } = await import('open');
    await open(url);
  } catch (error) {
    printError(messages.launcher.browserFailed(messageOf(error)));
  }
}

/** A page takes a link in its address. It has no small windows, and cannot read the clipboard unasked. */
async function runInBrowser(folder: string, { command, files, isHidden }: LaunchRequest): Promise<number> {
  if (files.length > 0) await (await import('./import')).run([`--data=${folder}`, '--', ...files]);
  const link = command && linkFor(command.id === 'note.quick' ? { id: 'note.new' } : command);
  if (command && !link) printError(messages.launcher.desktopOnly(messages.actions[command.id]));
  const { serveUntilStopped } = await import('./serve');
  return serveUntilStopped(folder, 0, {
    fragment: link,
    onReady: (url) => void (isHidden || openInBrowser(url)),
  });
}

/** Opens the desktop app, or the browser host where that cannot run. */
export async function run(args: string[]): Promise<number> {
  const { flags, words } = splitLine(args);
  const { values, folder } = parseArguments(
    flags.filter((flag) => !isLaunchFlag(flag)),
    { version: { type: 'boolean' } },
  );
  const unknown = words.find((word) => !isGlossLink(word) && !/^file:/i.test(word) && !existsSync(word));
  if (unknown !== undefined) throw new UsageError(unknownWord(unknown, flags));
  const request = parseLaunch(args, process.cwd());
  if (request.problem) throw new UsageError(request.problem);
  if (values.version) {
    print(version);
    return 0;
  }
  const electron = findElectron();
  if (typeof electron === 'string')
    return runElectron(electron, folder, [...flags.filter(isLaunchFlag), '--', ...words]);

  printError(messages.launcher.fallback(electron.reason));
  if (electron.remedy) printError(electron.remedy);
  return runInBrowser(folder, request);
}
