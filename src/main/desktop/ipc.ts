import { ipcMain, ShareMenu, type IpcMainInvokeEvent } from 'electron';
import { version } from '../../../package.json';
import type { ActionId } from '../../shared/actions/catalogue';
import { offerFor, type Responder } from '../../shared/actions/chain';
import { dispatch, type Handlers } from '../../shared/api';
import type { Reply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Services } from '../services';
import { APP_URL } from './app-protocol';
import type { AppWindow } from './app-window';
import { applySettings } from './apply-settings';
import { addToCalendar } from './calendar';
import { CALL_CHANNEL } from './channels';
import { fileCalls } from './files';
import type { MenuBar } from './menu-bar';
import { openOutside } from './security';
import type { Windows } from './windows';

interface Desktop {
  services: Services;
  windows: Windows;
  menuBar: MenuBar;
  responder: Responder;
}

function callsFor(
  window: AppWindow,
  { services, menuBar, responder }: Desktop,
): Omit<Handlers, 'files.export'> {
  return {
    ...services.calls,
    ...fileCalls(window.native, services),
    'host.describe': () => ({ kind: 'desktop', version, actions: Object.keys(responder) as ActionId[] }),
    'host.perform': async (command) => void (await offerFor([responder], command)?.run()),
    'settings.read': async () => {
      const settings = await services.calls['settings.read']({});
      applySettings(settings);
      return settings;
    },
    'calendar.add': addToCalendar,
    'share.showSheet': ({ text }) => new ShareMenu({ texts: [text] }).popup({ window: window.native }),
    'shell.open': ({ url }) => openOutside(url),
    'clipboard.perform': ({ operation }) => window.native.webContents[operation](),
    'window.ready': () => window.pageIsReady(),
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
