import { Menu, type MenuItemConstructorOptions } from 'electron';
import { perform, statusOf, type Command, type Responder } from '../../shared/actions/chain';
import type { Platform } from '../../shared/actions/shortcut';
import { menuBar } from '../../shared/menu/menu-bar';
import { resolveMenu } from '../../shared/menu/resolve';
import type { AppWindow } from './app-window';
import { nativeTemplate } from './native-template';
import { reportFailure } from './report-failure';

const platform: Platform =
  process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux';

function copyState(template: MenuItemConstructorOptions[], menu: Menu): void {
  for (const { id, enabled = true, checked = false, submenu } of template) {
    const item = id === undefined ? null : menu.getMenuItemById(id);
    if (item) Object.assign(item, { enabled }, item.type === 'checkbox' && { checked });
    if (Array.isArray(submenu)) copyState(submenu, menu);
  }
}

/** Shows the menu bar for the front window's chain, or for the main process's own when there is no window. */
export class MenuBar {
  private shownLayout = '';

  constructor(
    private readonly frontWindow: () => AppWindow | undefined,
    private readonly ownChain: Responder[],
  ) {}

  update(): void {
    const ask = (command: Command) =>
      this.frontWindow()?.statuses[command.id] ?? statusOf(this.ownChain, command);
    const items = resolveMenu(menuBar(platform), ask, 'disable');
    const template = nativeTemplate(items, { send: (command) => this.send(command), showShortcuts: true });
    // Replacing the bar makes it flicker and closes an open menu, so that is kept for a change of labels.
    const layout = JSON.stringify(template, ['label', 'accelerator', 'submenu']);
    const shown = Menu.getApplicationMenu();
    if (shown && layout === this.shownLayout) return copyState(template, shown);
    this.shownLayout = layout;
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  private send(command: Command): void {
    const window = this.frontWindow();
    if (window?.statuses[command.id]) window.perform(command);
    else perform(this.ownChain, command, reportFailure);
    // Electron ticks a clicked checkbox by itself, whatever the action then does.
    this.update();
  }
}
