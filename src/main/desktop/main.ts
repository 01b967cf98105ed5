import { app, Menu } from 'electron';
import { existsSync } from 'node:fs';
import { asksForCommand } from '../cli/command-names';
import { parseLaunch, splitLine, type LaunchRequest } from '../launch-request';
import { dataFolder } from '../paths';
import { registerAppScheme, serveAppScheme } from './app-protocol';
import { Desktop } from './desktop';
import { APP_ID } from './identity';
import { serveCalls } from './ipc';
import { wasStartedAtLogin } from './outside/login';
import { platform } from './platform';
import { profileFolder } from './profile';
import { quitOnlyWhenSaved } from './quitting';
import { reportFailure } from './report-failure';
import { restrictWebContents } from './security';

import { notebookPath } from '../notebook/backups';

/** Without the program, and the folder of the app where plain Electron was given one. */
function ownArguments(): string[] {
  const args = process.argv.slice(1);
  const appAt = process.defaultApp ? args.findIndex((arg) => !arg.startsWith('-')) : -1;
  return args.filter((_arg, index) => index !== appAt);
}

async function start(folder: string, first: LaunchRequest): Promise<void> {
  const desktop = new Desktop(folder);
  // The notebook opens while Chromium starts, unless it is new and needs the language. If it will not, its window says why.
  if (existsSync(notebookPath(folder)))
    void Promise.allSettled([desktop.services.calls['settings.read']({})]);

  // macOS hands over the link or file that started the app before the app is ready.
  let waiting: LaunchRequest[] | undefined = [];
  const open = (request: LaunchRequest) => (waiting ? void waiting.push(request) : desktop.open(request));
  app.on('open-url', (event, link) => {
    event.preventDefault();
    open(parseLaunch(['--', link], '/'));
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open({ files: [path], isHidden: false });
  });
  // Chromium reorders the other process's arguments, so that process sends what it made of them.
  app.on('second-instance', (_event, _args, _folder, request) =>
    open({ files: [], isHidden: false, ...(request as Partial<LaunchRequest> | null) }),
  );
  // Without a listener, Electron would quit by itself.
  app.on('window-all-closed', () => undefined);

  if (platform === 'windows') app.setAppUserModelId(APP_ID);
  // One process for all the app's windows, so that keeping Quick Note ready costs little memory.
  app.commandLine.appendSwitch('process-per-site');
  // Otherwise Electron builds a menu bar of its own first.
  Menu.setApplicationMenu(null);
  registerAppScheme();
  await app.whenReady();
  restrictWebContents();
  serveAppScheme(folder);
  serveCalls(desktop);
  quitOnlyWhenSaved(desktop.windows, desktop.services, desktop.profile);
  await desktop.start();
  const early = waiting.splice(0);
  waiting = undefined;
  for (const request of [wasStartedAtLogin() ? { ...first, isHidden: true } : first, ...early]) open(request);
  app.on('activate', () => desktop.windows.front ?? desktop.windows.reveal());
}

function startApp(args: string[]): void {
  const data = splitLine(args).flags.findLast((flag) => flag.startsWith('--data='));
  const folder = dataFolder(data?.slice('--data='.length));
  const request = parseLaunch(args, process.cwd());
  app.setPath('userData', profileFolder(app.getPath('userData'), folder));
  if (app.requestSingleInstanceLock(request)) start(folder, request).catch(reportFailure);
  else app.quit();
}

/** An installed Gloss has one program, so that takes the commands too. */
async function runCommand(args: string[]): Promise<void> {
  app.dock?.hide();
  const { runCommandLine } = await import('../cli/commands');
  const exitCode = await runCommandLine(args.filter((arg) => arg !== '--no-sandbox'));
  process.stdout.write('', () => app.exit(exitCode));
}

const args = ownArguments();
if (asksForCommand(args)) runCommand(args).catch(reportFailure);
else startApp(args);
