import { ipcMain, ShareMenu, type IpcMainInvokeEvent } from 'electron';
import { version } from '../../../package.json';

import { offerFor } from '../../shared/actions/chain';
import { dispatch, type Handlers } from '../../shared/api';
import type { Reply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { APP_URL } from './app-protocol';
import { addToCalendar } from './calendar';
import { CALL_CHANNEL } from './channels';
import type { Desktop } from './desktop';
import { fileCalls } from './files';
import { hostActions } from './main-responder';
import { setStartsAtLogin, startsAtLogin } from './outside/login';
import { pdfCalls } from './pdf/calls';
import { openOutside } from './security';
import type { AppWindow } from './windows/app-window';

function callsFor(window: AppWindow, desktop: Desktop): Omit<Handlers, 'files.export'> {
  const { services, windows, menuBar, responder, launcher } = desktop;
  return {
    ...services.calls,
    ...fileCalls(window.native, services),
    ...pdfCalls(window, windows),
    'host.describe': () => ({ kind: 'desktop', version, actions: hostActions(responder, window.view) }),
    'host.perform': async (command) => void (await offerFor([responder], command)?.run()),
    'settings.read': () => desktop.readSettings(),
    'desktop.status': () => ({
      refusedShortcuts: desktop.globalShortcuts.refused,
      startsAtLogin: startsAtLogin(launcher),
      jumpListProblem: desktop.appShortcuts.jumpListProblem,
    }),
    'desktop.setStartsAtLogin': ({ isOn }) => setStartsAtLogin(launcher, isOn),
    'calendar.add': addToCalendar,
    'share.showSheet': ({ text }) => new ShareMenu({ texts: [text] }).popup({ window: window.native }),
    'shell.open': ({ url }) => openOutside(url),
    'clipboard.perform': ({ operation }) => window.native.webContents[operation](),
    'window.ready': () => {
      window.pageIsReady();
      desktop.settleIn();
    },
    'window.openNote': ({ noteId }) => windows.revealNote(noteId),
    'window.close': () => window.native.close(),
    'window.reportFlushed': ({ saved }) => window.pageHasFlushed(saved),
    'window.reportMenuBar': ({ items }) => {
      window.menuBar = items;
      menuBar.update();
    },
  };
}

function answer(
  desktop: Desktop,
  { sender, senderFrame }: IpcMainInvokeEvent,
  name: unknown,
  params: unknown,
): Reply | Promise<Reply> {
  const window = desktop.windows.owning(sender);
  const isOwnPage = senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
  if (!window || !isOwnPage) {
    return { ok: false, error: { code: 'invalid-request', message: messages.host.untrustedSender } };
  }
  return dispatch(callsFor(window, desktop), name, params);
}

export function serveCalls(desktop: Desktop): void {
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, params: unknown) =>
    JSON.stringify(await answer(desktop, event, name, params)),
  );
}
