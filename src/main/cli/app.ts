import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { version } from '../../../package.json';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { bundledFile } from '../paths';
import { parseArguments, UsageError } from './arguments';
import { findElectron, hasDisplay, isRoot } from './find-electron';
import { print, printError } from './output';

async function runElectron(binary: string, folder: string): Promise<number> {
  // Editors built on Electron set this in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // Chromium refuses to sandbox itself as root.
  const args = [bundledFile('..'), `--data=${folder}`, ...(isRoot ? ['--no-sandbox'] : [])];
  const child = spawn(binary, args, { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [exitCode] = (await once(child, 'exit')) as [number | null];
  return exitCode ?? 1;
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

/** Opens the desktop app, or the browser host where that cannot run. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals, folder } = parseArguments(args, { version: { type: 'boolean' } });
  if (positionals[0] !== undefined) throw new UsageError(messages.cli.unknownCommand(positionals[0]));
  if (values.version) {
    print(version);
    return 0;
  }
  const electron = findElectron();
  if (typeof electron === 'string') return runElectron(electron, folder);

  printError(messages.launcher.fallback(electron.reason));
  if (electron.remedy) printError(electron.remedy);
  const { serveUntilStopped } = await import('./serve');
  return serveUntilStopped(folder, 0, (url) => void openInBrowser(url));
}
