import { mkdirSync } from 'node:fs';
import { app, Menu } from 'electron';
import { asksForCommand, INTERRUPTED } from '../cli/command-names';
import { parseLaunch, splitLine, type LaunchRequest } from '../cli/launch-request';
import { dataFolder } from '../platform/paths';
import { Desktop } from './desktop';
import { serveCalls } from './ipc';
import { wasStartedAtLogin } from './outside/login';
import { quitOnlyWhenSaved } from './quitting';
import { restrictWebContents } from './security';
import { registerAppScheme, serveAppScheme } from './system/app-protocol';
import { APP_ID } from './system/identity';
import { platform } from './system/platform';
import { profileFolder } from './system/profile';
import { reportFailure } from './system/report-failure';

/** Without the program, and the folder of the app where plain Electron was given one. */
function ownArguments([, ...args]: string[]): string[] {
  const appAt = process.defaultApp ? args.findIndex((arg) => !arg.startsWith('-')) : -1;
  return args.filter((_arg, index) => index !== appAt);
}

async function start(folder: string, first: LaunchRequest): Promise<void> {
  const desktop = new Desktop(folder);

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
  // Chromium reorders the other process's arguments, so that process sends what it made of them. Electron can lose that.
  app.on('second-instance', (_event, args, workingFolder, request) =>
    open((request as LaunchRequest | null) ?? parseLaunch(ownArguments(args), workingFolder)),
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
  // The notebook opens while the page's script loads. Any sooner, it takes a core from Chromium. If it will not, the page says why.
  app.once('web-contents-created', (_event, page) =>
    page.once('did-navigate', () => void Promise.allSettled([desktop.readSettings()])),
  );
  const early = waiting.splice(0);
  waiting = undefined;
  for (const request of [wasStartedAtLogin() ? { ...first, isHidden: true } : first, ...early]) open(request);
  app.on('activate', () => desktop.windows.front ?? open({ files: [], isHidden: false }));
}

function startApp(args: string[]): void {
  const data = splitLine(args).flags.findLast((flag) => flag.startsWith('--data='));
  const folder = dataFolder(data?.slice('--data='.length));
  const request = parseLaunch(args, process.cwd());
  const profile = profileFolder(app.getPath('userData'), folder);
  // Electron's documentation has it refuse a folder that is not there.
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  app.setPath('userData', profile);
  if (app.requestSingleInstanceLock(request)) start(folder, request).catch(reportFailure);
  else app.quit();
}

/** An installed Gloss has one program, so that takes the commands too. */
async function runCommand(args: string[]): Promise<void> {
  app.dock?.hide();
  // Electron takes Ctrl+C from Node, and would quit in the middle of the command as if that had succeeded.
  app.on('before-quit', (event) => {
    event.preventDefault();
    if (!process.emit('SIGINT', 'SIGINT')) app.exit(INTERRUPTED);
  });
  const { runCommandLine } = await import('../cli/commands');
  const exitCode = await runCommandLine(args.filter((arg) => arg !== '--no-sandbox'));
  process.stdout.write('', () => app.exit(exitCode));
}

const args = ownArguments(process.argv);
if (asksForCommand(args)) runCommand(args).catch(reportFailure);
else startApp(args);
