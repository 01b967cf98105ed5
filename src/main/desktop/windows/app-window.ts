import { app, BrowserWindow, dialog, nativeTheme } from 'electron';
import type { Command } from '../../../shared/actions/chain';
import type { View } from '../../../shared/api/desktop';
import type { HostEvent } from '../../../shared/api/events';
import type { MenuItem } from '../../../shared/menu/model';
import { messages } from '../../../shared/messages';
import { bundledFile } from '../../platform/paths';
import { APP_URL } from '../system/app-protocol';
import { EVENT_CHANNEL } from '../system/channels';
import { platform } from '../system/platform';
import type { Place } from '../system/profile';
import { reportFailure } from '../system/report-failure';
import { kinds } from './kinds';
import { giveMenuBar } from './menu-bar-holders';

const FLUSH_TIMEOUT_MS = 6_000;
const CRASH_LOOP_MS = 30_000;
const SETTLING_MS = 1_500;
const THICKEST_FRAME = 64;
const ERR_ABORTED = -3;

/** The page's own background, so that nothing flashes before it paints. */
const pageColour = () => (nativeTheme.shouldUseDarkColors ? '#1c1d1f' : '#ffffff');

/** One window of the app, and what the main process knows of the page in it. */
export class AppWindow {
  readonly native: BrowserWindow;
  /** The menu bar as the page's responder chain last had it. */
  menuBar: MenuItem[] | undefined;
  /** It has been shown and not closed since, though it may be minimised. */
  isInUse = false;
  /** The page has made a call. It may then hold edits, well before it is ready for actions. */
  hasStarted = false;
  onShown: (() => void) | undefined;
  onClosed: ((state: { wasInUse: boolean }) => void) | undefined;

  /** The events that are held back until the page is ready for them. */
  private queued: (() => void)[] | undefined = [];
  private onFlushed: ((saved: boolean) => void) | undefined;
  private drift = { x: 0, y: 0 };
  private crashes: number[] = [];
  private checking: Promise<boolean> | undefined;
  private readonly address: string;

  constructor(
    readonly view: View,
    private firstPlace: Place | undefined,
    private readonly firstNoteId?: string,
  ) {
    this.native = new BrowserWindow({
      ...firstPlace?.bounds,
      show: false,
      minWidth: 360,
      minHeight: 400,
      title: messages.appName,
      backgroundColor: view === 'paper' ? '#ffffff' : pageColour(),
      ...kinds[view].options,
      webPreferences: {
        preload: bundledFile('main/preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
      },
    });
    if (kinds[view].hasMenuBar) giveMenuBar(this.native);
    else this.native.removeMenu();
    this.native.on('close', (event) => {
      event.preventDefault();
      this.close().catch(reportFailure);
    });
    this.native.on('closed', () => this.markClosed());
    this.native.webContents.on('did-navigate', () => this.markPageGone());
    this.native.webContents.on('did-fail-load', (_event, code, description, address, isMainFrame) => {
      if (isMainFrame && code !== ERR_ABORTED) reportFailure(`${description} (${address})`);
    });
    this.native.webContents.on('render-process-gone', (_event, { reason }) => {
      this.markPageGone();
      this.onFlushed?.(true);
      // If it was being closed, that comes first.
      if (reason !== 'clean-exit' && view !== 'paper') setImmediate(() => this.recover(reason));
    });
    this.address = view === 'library' ? APP_URL : `${APP_URL}?view=${view}`;
    this.load(firstNoteId);
  }

  /** The page names its note in its address. */
  get noteId(): string | undefined {
    const address = this.native.webContents.getURL();
    return address ? /#([\w-]{1,64})$/.exec(address)?.[1] : this.firstNoteId;
  }

  get isLoading(): boolean {
    return this.queued !== undefined;
  }

  get place(): Place {
    const { native } = this;
    const bounds = native.getNormalBounds();
    return {
      bounds: { ...bounds, x: bounds.x - this.drift.x, y: bounds.y - this.drift.y },
      isMaximized: native.isMaximized(),
      isFullScreen: native.isFullScreen(),
    };
  }

  send(event: HostEvent): void {
    if (!this.native.isDestroyed()) this.native.webContents.send(EVENT_CHANNEL, event);
  }

  whenReady(work: () => void): void {
    if (this.queued) this.queued.push(work);
    else work();
  }

  sendWhenReady(event: HostEvent): void {
    this.whenReady(() => this.send(event));
  }

  perform(command: Command, { isFromOutside = false } = {}): void {
    this.sendWhenReady({ type: 'window.perform', command, isFromOutside });
  }

  reveal(): void {
    const { native, firstPlace } = this;
    this.firstPlace = undefined;
    if (native.isMinimized()) native.restore();
    if (platform === 'mac') app.show();
    if (firstPlace && platform === 'linux') this.measureDrift(firstPlace);
    if (firstPlace?.isMaximized) native.maximize();
    native.show();
    if (firstPlace?.isFullScreen) native.setFullScreen(true);
    // Showing a window does not bring its app before the one that the user is in.
    if (platform === 'mac') app.focus({ steal: true });
    this.isInUse = true;
    this.onShown?.();
  }

  followTheme(): void {
    if (this.view !== 'paper') this.native.setBackgroundColor(pageColour());
  }

  pageIsReady(): void {
    const waiting = this.queued ?? [];
    this.queued = undefined;
    for (const work of waiting) work();
    // Elsewhere the window has the program's icon. Decoding it earlier would hold up the page.
    if (platform === 'linux' || (platform === 'windows' && !app.isPackaged))
      this.native.setIcon(bundledFile('icons/icon.png'));
  }

  pageHasFlushed(saved: boolean): void {
    this.onFlushed?.(saved);
  }

  /** Waits until the page's edits are stored, or the user gives them up. */
  mayClose(): Promise<boolean> {
    this.checking ??= this.flush()
      .then((saved) => saved || this.confirmLoss())
      .finally(() => (this.checking = undefined));
    return this.checking;
  }

  async close(): Promise<void> {
    if (!(await this.mayClose()) || this.native.isDestroyed()) return;
    if (!kinds[this.view].isKept) return this.native.destroy();
    this.native.hide();
    this.sendWhenReady({ type: 'window.reset' });
    this.markClosed();
  }

  /** X11 places a window by its frame and reports where its content is, so it would creep down at each start. */
  private measureDrift({ bounds: asked }: Place): void {
    const measure = () => {
      const { x, y } = this.native.getNormalBounds();
      const drift = { x: x - asked.x, y: y - asked.y };
      if ([drift.x, drift.y].every((step) => step >= 0 && step <= THICKEST_FRAME)) this.drift = drift;
    };
    this.native.prependListener('move', measure);
    setTimeout(() => this.native.off('move', measure), SETTLING_MS).unref();
  }

  private markPageGone(): void {
    this.queued ??= [];
    this.hasStarted = false;
  }

  private markClosed(): void {
    const wasInUse = this.isInUse;
    this.isInUse = false;
    this.onClosed?.({ wasInUse });
  }

  private load(noteId: string | undefined): void {
    // This also rejects when a crash or a reload interrupts it. A page that really fails is reported by `did-fail-load`.
    this.native.loadURL(noteId ? `${this.address}#${noteId}` : this.address).catch(() => undefined);
  }

  /** The page's address names its note, so reloading returns to it, unless that note keeps crashing it. */
  private recover(reason: string): void {
    if (this.native.isDestroyed()) return;
    this.crashes = [...this.crashes.filter((time) => Date.now() - time < CRASH_LOOP_MS), Date.now()];
    if (this.crashes.length < 3) this.native.webContents.reload();
    else if (this.crashes.length === 3) this.load('none');
    else if (this.isInUse) reportFailure(messages.saving.keepsCrashing(reason));
    else this.native.destroy();
  }

  private flush(): Promise<boolean> {
    // A page that has not started, or has crashed, holds no edits.
    if (!this.hasStarted) return Promise.resolve(true);
    return new Promise((resolve) => {
      this.onFlushed = resolve;
      setTimeout(() => resolve(false), FLUSH_TIMEOUT_MS).unref();
      this.send({ type: 'window.flush' });
    });
  }

  private async confirmLoss(): Promise<boolean> {
    // A question on a window that cannot be seen would hold up quitting for ever.
    this.reveal();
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
