import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { makeFolder, removeFolder } from './files.js';
import { GlossWindow } from './gloss-window.js';

export { expect };

function commandLine(folder, extra) {
  const { executablePath, args } = JSON.parse(process.env.GLOSS_TEST_ELECTRON);
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const places = [`--user-data-dir=${join(folder, 'profile')}`, `--data=${join(folder, 'notebook')}`];
  return {
    executablePath,
    args: [...args, ...sandbox, ...places, '--disable-background-networking', ...extra],
  };
}

/** A running Electron, with its first window. */
export class DesktopApp extends GlossWindow {
  static async launch(folder, args = [], options = {}) {
    const electron = await _electron.launch({ ...commandLine(folder, args), colorScheme: null, ...options });
    const app = new DesktopApp(await electron.firstWindow());
    return Object.assign(app, { electron, folder, process: electron.process() });
  }

  openedUrls() {
    return this.electron.evaluate(() => globalThis.watched.openedUrls);
  }

  /** Reads, and perhaps clicks, a native item: by its labels from the menu bar down, or from `Tray`. */
  menuItem(path, { click = false } = {}) {
    return this.electron.evaluate(
      ({ Menu }, { path, click }) => {
        const menus = [
          { label: 'Tray', submenu: globalThis.watched.trayMenu },
          ...(Menu.getApplicationMenu()?.items ?? []),
        ];
        const find = (parent, label) => parent?.submenu?.items.find((child) => child.label === label);
        const item = path.reduce(find, { submenu: { items: menus } });
        if (click) item.click();
        const items = item?.submenu?.items.map((child) => (child.type === 'separator' ? '-' : child.label));
        return item && { enabled: item.enabled, checked: item.checked, accelerator: item.accelerator, items };
      },
      { path, click },
    );
  }

  expectMenu(...path) {
    return expect.poll(() => this.menuItem(path));
  }

  async chooseMenu(...path) {
    await this.expectMenu(...path).toMatchObject({ enabled: true });
    await this.menuItem(path, { click: true });
  }

  /** Launches Gloss again on the same notebook, and waits for that process to hand over and end. */
  async launchAgain(...args) {
    const line = commandLine(this.folder, args);
    const [exitCode] = await once(spawn(line.executablePath, line.args, { stdio: 'ignore' }), 'exit');
    expect(exitCode).toBe(0);
  }

  /** Has the system's next file dialogs answer with this path. */
  answerDialogsWith(path) {
    return this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, path);
  }

  get isRunning() {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  async quit() {
    if (this.isRunning) await this.electron.close();
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = makeFolder();
    await use(folder);
    removeFolder(folder);
  },

  data: ({ folder }, use) => use(join(folder, 'notebook')),

  launch: async ({ folder }, use) => {
    const apps = [];
    await use(async (...args) => {
      apps.push(await DesktopApp.launch(folder, args));
      return apps.at(-1);
    });
    for (const app of apps) await app.quit();
    expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },

  app: async ({ launch }, use) => {
    const app = await launch();
    await expect(app.note).toBeVisible();
    await use(app);
  },
});
