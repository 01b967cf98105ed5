import { Menu, Tray } from 'electron';
import type { Command } from '../../../shared/actions/chain';
import type { MenuItem } from '../../../shared/menu/model';
import { messages } from '../../../shared/messages';
import { bundledFile } from '../../platform/paths';
import { nativeTemplate } from '../system/native-template';
import { platform } from '../system/platform';

let tray: Tray | undefined;

export function showTray(items: MenuItem[], send: (command: Command) => void): void {
  if (!tray) {
    // macOS tints an image whose name ends in Template to suit its menu bar.
    tray = new Tray(bundledFile(platform === 'mac' ? 'icons/trayTemplate.png' : 'icons/tray.png'));
    tray.setToolTip(messages.appName);
    if (platform !== 'mac') tray.on('click', () => send({ id: 'app.show' }));
  }
  // Linux sees no change to a menu that is already set.
  tray.setContextMenu(Menu.buildFromTemplate(nativeTemplate(items, { platform, send })));
}

export function removeTray(): void {
  tray?.destroy();
  tray = undefined;
}
