import { app, BrowserWindow, screen, type WebContents } from 'electron';
import type { View } from '../../../shared/api/desktop';
import type { HostEvent } from '../../../shared/api/events';
import { platform } from '../system/platform';
import type { Place, Profile } from '../system/profile';
import { AppWindow } from './app-window';
import { kinds } from './kinds';
import { cascaded, onScreen } from './placement';

interface Listeners {
  onFrontChanged(): void;
  /** The user has closed the last window that they could see. */
  onNoneLeft(last: View): void;
}

/** The app's windows, the most recently focused first. */
export class Windows {
  private open: AppWindow[] = [];
  isQuitting = false;
  private hasRestored = false;
  private calledOverOtherApp: AppWindow | undefined;

  constructor(
    private readonly profile: Profile,
    private readonly listeners: Listeners,
  ) {}

  /** The window whose actions the menu bar shows. */
  get front(): AppWindow | undefined {
    return this.open.find((window) => window.isInUse && kinds[window.view].hasMenuBar);
  }

  get hasLibrary(): boolean {
    return this.open.some((window) => window.view === 'library' && !window.isLoading);
  }

  owning(contents: WebContents): AppWindow | undefined {
    return this.open.find((window) => !window.native.isDestroyed() && window.native.webContents === contents);
  }

  /** For a kind of window that exists only once: brings it to the front, or opens it. */
  reveal(view: 'library' | 'quick' | 'lookup' = 'library'): AppWindow {
    if (view === 'library') this.restoreNotes();
    const window = this.prepare(view);
    this.calledOverOtherApp = view !== 'library' && !BrowserWindow.getFocusedWindow() ? window : undefined;
    window.reveal();
    return window;
  }

  /** Loads a window unseen, so that it can be shown at once. */
  prepare(view: 'library' | 'quick' | 'lookup'): AppWindow {
    return this.open.find((window) => window.view === view) ?? this.create(view, this.profile.state[view]);
  }

  revealNote(noteId: string, place?: Place): void {
    const showing = this.open.find((window) => window.view === 'note' && window.noteId === noteId);
    (showing ?? this.create('note', place, noteId)).reveal();
  }

  create(view: View, saved?: Place, noteId?: string): AppWindow {
    const window = new AppWindow(view, this.placeFor(view, saved), noteId);
    const { native } = window;
    const put = (front: AppWindow[]) => {
      this.open = [...front, ...this.open.filter((other) => other !== window)];
      this.listeners.onFrontChanged();
    };
    const remember = () => this.remember();
    native.on('focus', () => put([window]));
    native.webContents.once('did-navigate', () => setImmediate(() => this.listeners.onFrontChanged()));
    native.on('resize', remember).on('move', remember).on('maximize', remember).on('unmaximize', remember);
    native.on('enter-full-screen', remember).on('leave-full-screen', remember);
    native.webContents.on('did-navigate-in-page', remember);
    window.onShown = () => put([window]);
    window.onClosed = ({ wasInUse }) => {
      put(native.isDestroyed() ? [] : [window]);
      if (this.isQuitting || !wasInUse) return;
      // macOS would bring Gloss's next window forward, and the user's next keys would land in a note.
      if (platform === 'mac' && this.calledOverOtherApp === window) app.hide();
      remember();
      if (!this.open.some((other) => other.isInUse)) this.listeners.onNoneLeft(view);
    };
    this.open.push(window);
    return window;
  }

  broadcast(event: HostEvent): void {
    for (const window of this.open) window.send(event);
  }

  followTheme(): void {
    for (const window of this.open) window.followTheme();
  }

  /** Says whether all closed: the user may keep one that has unsaved edits, and then they all stay. */
  async closeAll(): Promise<boolean> {
    this.remember();
    if (!(await Promise.all(this.open.map((window) => window.mayClose()))).every(Boolean)) return false;
    this.isQuitting = true;
    for (const window of this.open) window.native.destroy();
    return true;
  }

  private restoreNotes(): void {
    if (this.hasRestored) return;
    this.hasRestored = true;
    for (const { noteId, place } of this.profile.state.notes) this.revealNote(noteId, place);
  }

  private placeFor(view: View, saved: Place | undefined): Place {
    const { workArea } = screen.getDisplayNearestPoint(screen.getCursorScreenPoint());
    const areas = screen.getAllDisplays().map((display) => display.workArea);
    if (saved) return { ...saved, bounds: onScreen(saved.bounds, areas, workArea) };
    const others = this.open.filter((window) => window.view === view).map((window) => window.place.bounds);
    return { bounds: cascaded(workArea, kinds[view].size, others), isMaximized: false, isFullScreen: false };
  }

  private remember(): void {
    if (this.isQuitting) return;
    const shown = this.open.filter((window) => window.isInUse);
    for (const { view, place } of shown)
      if (view !== 'note' && view !== 'paper') this.profile.update({ [view]: place });
    // Saving the list before the last run's windows have reopened would lose them.
    if (!this.hasRestored) return;
    const notes = shown.flatMap(({ view, noteId, place }) =>
      view === 'note' && noteId ? [{ noteId, place }] : [],
    );
    this.profile.update({ notes: notes.reverse() });
  }
}
