import { ipcMain, ShareMenu, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { version } from '../../../package.json';
import { offerFor } from '../../shared/actions/chain';
import type { Handlers } from '../../shared/api/calls';
import { dispatch } from '../../shared/api/dispatch';
import { GlossError, toReply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { addToCalendar } from './calendar';
import type { Desktop } from './desktop';
import { fileCalls } from './files';
import { hostActions } from './main-responder';
import { setStartsAtLogin, startsAtLogin } from './outside/login';
import { pdfCalls } from './pdf/calls';
import { openOutside } from './security';
import { APP_URL } from './system/app-protocol';
import { CALL_CHANNEL, DROP_CHANNEL } from './system/channels';
import type { AppWindow } from './windows/app-window';

function callsFor(window: AppWindow, desktop: Desktop): Handlers {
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
      if (window.view === 'library') desktop.catchUp(window);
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

function windowOf({ windows }: Desktop, { sender, senderFrame }: IpcMainInvokeEvent): AppWindow | undefined {
  const isOwnPage = senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
  return isOwnPage ? windows.owning(sender) : undefined;
}

function refuse(): never {
  throw new GlossError('invalid-request', messages.host.untrustedSender);
}

export function serveCalls(desktop: Desktop): void {
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, params: unknown) => {
    const window = windowOf(desktop, event);
    if (window) window.hasStarted = true;
    return JSON.stringify(
      await (window ? dispatch(callsFor(window, desktop), name, params) : toReply(refuse)),
    );
  });
  ipcMain.handle(DROP_CHANNEL, (event, paths: unknown) =>
    windowOf(desktop, event)
      ? void desktop.services.startImport(v.parse(v.array(v.string()), paths))
      : refuse(),
  );
}
