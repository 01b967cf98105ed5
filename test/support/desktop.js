import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { startDisplay } from './electron/display.js';
import { makeFolder, removeFolder } from './files.js';
import { GlossWindow } from './gloss-window.js';

export { expect };

export function commandLine(
  folder,
  extra,
  { executablePath, args } = JSON.parse(process.env.GLOSS_TEST_ELECTRON),
) {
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
    // Start at login writes under this folder.
    const env = { ...process.env, XDG_CONFIG_HOME: join(folder, 'config') };
    const electron = await _electron.launch({
      ...commandLine(folder, args),
      env,
      colorScheme: null,
      ...options,
    });
    const app = new DesktopApp(await electron.firstWindow());
    return Object.assign(app, { electron, folder, process: electron.process() });
  }

  /** The windows that can be seen, as `{ view, title, bounds, … }`, the oldest first. */
  shownWindows() {
    return this.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .filter((one) => one.isVisible())
        .sort((a, b) => a.id - b.id)
        .map((one) => ({
          view: /view=(\w+)/.exec(one.webContents.getURL())?.[1] ?? 'library',
          title: one.title,
          bounds: one.getBounds(),
          isFocused: one.isFocused(),
          hasMenuBar: one.isMenuBarVisible(),
          background: one.getBackgroundColor(),
        })),
    );
  }

  expectViews() {
    return expect.poll(async () => (await this.shownWindows()).map(({ view }) => view));
  }

  /** By its address, since Quick Note's window may open unseen at any moment. */
  async pageAt(isWanted) {
    const find = () => this.electron.windows().findLast((page) => isWanted(page.url()));
    await expect.poll(find).toBeDefined();
    return find();
  }

  /** The newest window of a kind, once there is one. Its errors count as this app's. */
  async window(view) {
    const page = await this.pageAt(
      (url) => url.startsWith('gloss-app:') && (/view=(\w+)/.exec(url)?.[1] ?? 'library') === view,
    );
    const other = Object.assign(new DesktopApp(page), {
      electron: this.electron,
      folder: this.folder,
      process: this.process,
    });
    if (other.page !== this.page) other.errors = this.errors;
    return other;
  }

  /** Runs a function on this page's `BrowserWindow`. */
  async inWindow(work, argument) {
    return (await this.electron.browserWindow(this.page)).evaluate(work, argument);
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
        const find = (parent, label) =>
          parent?.submenu?.items.find((child) => child.label.replace(/&(&?)/g, '$1$1') === label);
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
    if (!this.isRunning) return;
    this.errors.push(...(await this.electron.evaluate(() => globalThis.watched.errorBoxes)));
    await this.electron.close();
  }
}

/** Presses keys on the display itself, as a keyboard would, so the window manager and native menus see them too. */
export const pressOnDisplay = (...keys) => execFileSync('xdotool', ['key', '--clearmodifiers', ...keys]);

export const test = base.extend({
  display: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const stop = await startDisplay();
      await use();
      stop();
    },
    { scope: 'worker', auto: true },
  ],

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
    await expect(app.list).toBeAttached();
    await use(app);
  },
});
