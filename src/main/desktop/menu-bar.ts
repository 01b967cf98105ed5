import { BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import { perform, statusOf, type Command, type Responder } from '../../shared/actions/chain';
import { shortcutFor } from '../../shared/actions/preferences';
import { menuBar } from '../../shared/menu/menu-bar';
import type { MenuItem } from '../../shared/menu/model';
import { resolveMenu } from '../../shared/menu/resolve';
import { defaultSettings } from '../../shared/settings/settings';
import { nativeTemplate } from './system/native-template';
import { platform } from './system/platform';
import { reportFailure } from './system/report-failure';
import type { AppWindow } from './windows/app-window';
import { withMenuBar } from './windows/menu-bar-holders';

const macSelectors: Partial<Record<Command['id'], string>> = {
  'edit.undo': 'undo:',
  'edit.redo': 'redo:',
  'edit.selectAll': 'selectAll:',
};

function copyState(template: MenuItemConstructorOptions[], menu: Menu): void {
  template.forEach(({ enabled = true, checked = false, role, submenu }, index) => {
    const item = menu.items[index];
    if (item && !role) Object.assign(item, { enabled }, item.type === 'checkbox' && { checked });
    if (item?.submenu && Array.isArray(submenu)) copyState(submenu, item.submenu);
  });
}

/** Shows the menu bar that the front window has reported, or the main process's own when there is none. */
export class MenuBar {
  private shownLayout = '';

  constructor(
    private readonly frontWindow: () => AppWindow | undefined,
    private readonly ownChain: Responder[],
  ) {}

  update(): void {
    const front = this.frontWindow();
    // Delayed, so that this thread can serve the page first.
    if (front && !front.native.webContents.getURL()) return;
    // A window that is still loading needs only the bar's titles, so that its page has its final height from the start.
    const isFirst = this.shownLayout === '' && front?.isLoading;
    const items = front?.menuBar ?? this.ownItems().map((item) => (isFirst ? { ...item, items: [] } : item));
    const template = nativeTemplate(items, {
      platform,
      isMenuBar: true,
      send: (command) => this.send(command),
    });
    // Replacing the bar makes it flicker and closes an open menu, so that is kept for a change of labels.
    const layout = JSON.stringify(template, ['id', 'type', 'label', 'sublabel', 'accelerator', 'submenu']);
    const shown = Menu.getApplicationMenu();
    if (shown && layout === this.shownLayout) return copyState(template, shown);
    this.shownLayout = layout;
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    for (const window of BrowserWindow.getAllWindows()) if (!withMenuBar.has(window)) window.removeMenu();
  }

  private ownItems(): MenuItem[] {
    // With no notebook to call, the builder leaves out its async elements.
    const items = menuBar({ platform, settings: defaultSettings }) as MenuItem[];
    return resolveMenu(items, {
      ask: (command) => statusOf(this.ownChain, command),
      unavailable: 'disable',
      shortcutFor: (command) => shortcutFor(command, defaultSettings),
    });
  }

  private send(command: Command): void {
    const window = this.frontWindow();
    // On macOS the bar also serves previews and file dialogs, whose keys must not reach the note behind them.
    const isBehind = platform === 'mac' && !window?.native.isFocused();
    const selector = isBehind && macSelectors[command.id];
    if (selector) Menu.sendActionToFirstResponder(selector);
    else if (window?.menuBar && !isBehind) window.perform(command);
    else perform(this.ownChain, command, reportFailure);
    // Electron ticks a clicked checkbox by itself, whatever the action then does.
    this.update();
  }
}
