import { ipcMain } from 'electron';
import { version } from '../../../package.json';
import type { ActionId } from '../../shared/actions/catalogue';
import { perform, type Responder } from '../../shared/actions/chain';
import { dispatch, type Handlers } from '../../shared/api';
import type { Reply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Services } from '../services';
import { APP_URL } from './app-protocol';
import type { AppWindow } from './app-window';
import { CALL_CHANNEL } from './channels';
import type { MenuBar } from './menu-bar';
import { reportFailure } from './report-failure';
import { openOutside } from './security';
import type { Windows } from './windows';

interface Desktop {
  services: Services;
  windows: Windows;
  menuBar: MenuBar;
  responder: Responder;
}

function callsFor(window: AppWindow, { services, menuBar, responder }: Desktop): Handlers {
  return {
    ...services.calls,
    'host.describe': () => ({ kind: 'desktop', version, actions: Object.keys(responder) as ActionId[] }),
    'host.perform': (command) => void perform([responder], command, reportFailure),
    'shell.open': ({ url }) => openOutside(url),
    'clipboard.perform': ({ operation }) => window.native.webContents[operation](),
    'window.ready': () => window.pageIsReady(),
    'window.reportFlushed': ({ saved }) => window.pageHasFlushed(saved),
    'window.reportActions': ({ statuses }) => {
      window.statuses = statuses;
      menuBar.update();
    },
  };
}

export function serveCalls(desktop: Desktop): void {
  ipcMain.handle(
    CALL_CHANNEL,
    ({ sender, senderFrame }, name: unknown, params: unknown): Reply | Promise<Reply> => {
      const window = desktop.windows.owning(sender);
      const isOwnPage = senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
      if (!window || !isOwnPage) {
        return { ok: false, error: { code: 'invalid-request', message: messages.host.untrustedSender } };
      }
      return dispatch(callsFor(window, desktop), name, params);
    },
  );
}
