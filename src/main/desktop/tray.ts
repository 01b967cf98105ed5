import { app, Menu, Tray } from 'electron';
import { perform, statusOf, type Command, type Responder } from '../../shared/actions/chain';
import { appShortcuts } from '../../shared/menu/app-shortcuts';
import { resolveMenu } from '../../shared/menu/resolve';
import { messages } from '../../shared/messages';
import { bundledFile } from '../paths';
import { nativeTemplate } from './native-template';
import { platform } from './platform';
import { reportFailure } from './report-failure';

export function showTray(chain: Responder[]): void {
  const isMac = platform === 'mac';
  const send = (command: Command) => void perform(chain, command, reportFailure);
  const items = resolveMenu(appShortcuts(), {
    ask: (command) => statusOf(chain, command),
    unavailable: 'hide',
  });

  // macOS tints an image whose name ends in Template to suit its menu bar.
  const tray = new Tray(bundledFile(isMac ? 'icons/trayTemplate.png' : 'icons/tray.png'));
  tray.setToolTip(messages.appName);
  tray.setContextMenu(Menu.buildFromTemplate(nativeTemplate(items, { platform, send })));
  if (!isMac) tray.on('click', () => send({ id: 'app.show' }));
  // This listener also keeps the tray from being collected, which would remove its icon.
  app.on('quit', () => tray.destroy());
}
