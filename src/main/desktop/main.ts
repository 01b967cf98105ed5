import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, net } from 'electron';
import type { HostEvent } from '../../shared/api';
import { dataFolder } from '../paths';
import { startServices, type Services } from '../services';
import { registerAppScheme, serveAppScheme } from './app-protocol';
import { applySettings, setSpellcheck } from './apply-settings';
import { serveCalls } from './ipc';
import { mainResponder, windowOpener } from './main-responder';
import { MenuBar } from './menu-bar';
import { reportFailure } from './report-failure';
import { restrictWebContents } from './security';
import { showTray } from './tray';
import { Windows } from './windows';

const SESSION_END_MS = 4_000;

function notebookFolder(): string {
  // Not strict, since Chromium's own switches are on the same line.
  const { values } = parseArgs({
    args: process.argv.slice(1),
    options: { data: { type: 'string' } },
    strict: false,
  });
  return dataFolder(typeof values.data === 'string' ? values.data : undefined);
}

/** The single-instance lock follows the profile, so a profile for each notebook gives one process for each. */
function useProfileFor(folder: string): void {
  const name = createHash('sha256').update(folder).digest('hex').slice(0, 12);
  app.setPath('userData', join(app.getPath('userData'), 'Profiles', name));
}

/** Holds back quitting until every window's edits are stored and the notebook is closed. */
function quitOnlyWhenSaved(windows: Windows, services: Services): void {
  let quitting: Promise<void> | undefined;
  let isSaved = false;
  const saveAndQuit = async () => {
    if (!(await windows.closeAll())) return;
    await services.close().catch(reportFailure);
    isSaved = true;
    app.quit();
  };
  app.on('before-quit', (event) => {
    if (isSaved) return;
    event.preventDefault();
    quitting ??= saveAndQuit()
      .catch(reportFailure)
      .finally(() => (quitting = undefined));
  });
}

async function start(folder: string): Promise<void> {
  const windows: Windows = new Windows(() => menuBar.update());
  const emit = (event: HostEvent) => {
    if (event.type === 'settings.changed') applySettings(event.settings);
    windows.broadcast(event);
  };
  // Unlike Node's, this fetch follows the system's proxy settings.
  const services = startServices(folder, emit, (url, init) => net.fetch(url, init));
  const responder = mainResponder(windows);
  const ownChain = [windowOpener(windows), responder];
  const menuBar = new MenuBar(() => windows.front, ownChain);

  registerAppScheme();
  await app.whenReady();
  restrictWebContents();
  setSpellcheck(false);
  serveAppScheme(folder);
  serveCalls({ services, windows, menuBar, responder });
  quitOnlyWhenSaved(windows, services);
  // Windows gives no `before-quit` when the user logs out, and may end the process as soon as this returns.
  app.on('browser-window-created', (_event, window) =>
    window.on('session-end', () => services.finishSaving(SESSION_END_MS)),
  );
  app.on('second-instance', () => windows.reveal());
  app.on('activate', () => windows.reveal());
  app.on('window-all-closed', () => process.platform !== 'darwin' && app.quit());

  windows.reveal();
  showTray(ownChain);
}

const folder = notebookFolder();
useProfileFor(folder);
if (app.requestSingleInstanceLock()) start(folder).catch(reportFailure);
else app.quit();
