import { app, dialog, powerMonitor, type Event } from 'electron';
import { messages } from '../../shared/messages';
import type { Services } from '../host/services';
import type { Profile } from './system/profile';
import { reportFailure } from './system/report-failure';
import type { Windows } from './windows/windows';

const SESSION_END_MS = 4_000;

/** For when the user quits. A quit that the system asks for shows no question, since nobody may be there to answer. */
export async function quitAskingAboutImport(windows: Windows, services: Services): Promise<void> {
  if (services.calls['import.status']().running.length > 0) {
    const { response } = await dialog.showMessageBox(windows.reveal().native, {
      type: 'question',
      message: messages.importing.quitQuestion,
      detail: messages.importing.quitDetail,
      buttons: [messages.importing.keepImporting, messages.actions['app.quit']],
      defaultId: 0,
      cancelId: 0,
    });
    if (response === 0) return;
  }
  app.quit();
}

/** Holds back quitting until every window's edits are stored and the notebook is closed. */
export function quitOnlyWhenSaved(windows: Windows, services: Services, profile: Profile): void {
  let quitting: Promise<void> | undefined;
  let isSaved = false;
  const saveAndQuit = async () => {
    if (!(await windows.closeAll())) return;
    profile.save();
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

  // Windows gives no `before-quit` when the user logs out, and may end the process as soon as `session-end` returns.
  app.on('browser-window-created', (_event, window) => {
    window.on('query-session-end', () => windows.broadcast({ type: 'window.flush' }));
    window.on('session-end', () => {
      services.finishSaving(SESSION_END_MS);
      profile.save();
    });
  });
}

/** Linux and macOS wait a little for an app that asks them to. */
export function quitOnShutdown(): void {
  // The typings leave out the event that the documentation gives.
  powerMonitor.on('shutdown', (event?: Event) => {
    event?.preventDefault();
    app.quit();
  });
}
