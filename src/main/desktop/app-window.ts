import { BrowserWindow, dialog, nativeTheme } from 'electron';
import type { HostEvent } from '../../shared/api';
import type { Command } from '../../shared/actions/chain';
import type { MenuItem } from '../../shared/menu/model';
import { messages } from '../../shared/messages';
import { bundledFile } from '../paths';
import { APP_URL } from './app-protocol';
import { EVENT_CHANNEL } from './channels';
import { reportFailure } from './report-failure';

const FLUSH_TIMEOUT_MS = 6_000;
const CRASH_LOOP_MS = 30_000;

/** One window of the app, and what the main process knows of the page in it. */
export class AppWindow {
  readonly native = new BrowserWindow({
    width: 1180,
    height: 780,
    minWidth: 360,
    minHeight: 400,
    title: messages.appName,
    icon: bundledFile('icons/icon.png'),
    // The page's own background, so that nothing flashes before it paints.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1c1d1f' : '#ffffff',
    webPreferences: {
      preload: bundledFile('main/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    },
  });

  /** The menu bar as the page's responder chain last had it. */
  menuBar: MenuItem[] | undefined;

  /** Commands wait here until the page listens. */
  private queued: Command[] | undefined = [];
  private onFlushed: ((saved: boolean) => void) | undefined;
  private crashes: number[] = [];
  private closing: Promise<boolean> | undefined;

  constructor() {
    this.native.on('close', (event) => {
      event.preventDefault();
      this.close().catch(reportFailure);
    });
    this.native.webContents.on('did-navigate', () => (this.queued ??= []));
    this.native.webContents.on('render-process-gone', (_event, { reason }) => {
      this.queued ??= [];
      this.onFlushed?.(true);
      if (!this.closing && reason !== 'clean-exit') setImmediate(() => this.recover(reason));
    });
    this.native.loadURL(APP_URL).catch((error: unknown) => {
      if (!this.native.isDestroyed()) reportFailure(error);
    });
  }

  send(event: HostEvent): void {
    if (!this.native.isDestroyed()) this.native.webContents.send(EVENT_CHANNEL, event);
  }

  perform(command: Command): void {
    if (this.queued) this.queued.push(command);
    else this.send({ type: 'window.perform', command });
  }

  reveal(): void {
    if (this.native.isMinimized()) this.native.restore();
    this.native.show();
  }

  pageIsReady(): void {
    const commands = this.queued ?? [];
    this.queued = undefined;
    for (const command of commands) this.perform(command);
  }

  pageHasFlushed(saved: boolean): void {
    this.onFlushed?.(saved);
  }

  /** Closes once the page's edits are stored, or the user gives them up. Says whether it did. */
  close(): Promise<boolean> {
    this.closing ??= this.closeWhenSafe().finally(() => (this.closing = undefined));
    return this.closing;
  }

  /** The page's address names its note, so reloading returns to it, unless that note keeps crashing it. */
  private recover(reason: string): void {
    if (this.native.isDestroyed()) return;
    this.crashes = [...this.crashes.filter((time) => Date.now() - time < CRASH_LOOP_MS), Date.now()];
    if (this.crashes.length < 3) this.native.webContents.reload();
    else if (this.crashes.length === 3) this.native.loadURL(`${APP_URL}#none`).catch(reportFailure);
    else reportFailure(messages.saving.keepsCrashing(reason));
  }

  private async closeWhenSafe(): Promise<boolean> {
    const mayClose = (await this.flush()) || (await this.confirmLoss());
    if (mayClose) this.native.destroy();
    return mayClose;
  }

  private flush(): Promise<boolean> {
    // A page that has not started, or has crashed, holds no edits.
    if (this.queued) return Promise.resolve(true);
    return new Promise((resolve) => {
      this.onFlushed = resolve;
      setTimeout(() => resolve(false), FLUSH_TIMEOUT_MS).unref();
      this.send({ type: 'window.flush' });
    });
  }

  private async confirmLoss(): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.native, {
      type: 'warning',
      message: messages.saving.closeWarning,
      detail: messages.saving.closeDetail,
      buttons: [messages.saving.keepOpen, messages.saving.closeAnyway],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  }
}
