import type { WebContents } from 'electron';
import type { HostEvent } from '../../shared/api';
import { AppWindow } from './app-window';

/** The app's open windows, the most recently focused first. */
export class Windows {
  private open: AppWindow[] = [];

  constructor(private readonly onFrontChanged: () => void) {}

  get front(): AppWindow | undefined {
    return this.open[0];
  }

  owning(contents: WebContents): AppWindow | undefined {
    return this.open.find((window) => window.native.webContents === contents);
  }

  /** Brings the front window forward, or opens one. */
  reveal(): AppWindow {
    const window = this.front ?? this.create();
    window.reveal();
    return window;
  }

  broadcast(event: HostEvent): void {
    for (const window of this.open) window.send(event);
  }

  /** Says whether all closed: the user may keep one that has unsaved edits. */
  async closeAll(): Promise<boolean> {
    const closed = await Promise.all(this.open.map((window) => window.close()));
    return closed.every(Boolean);
  }

  private create(): AppWindow {
    const window = new AppWindow();
    const place = (front: AppWindow[]) => {
      this.open = [...front, ...this.open.filter((other) => other !== window)];
      this.onFrontChanged();
    };
    window.native.on('focus', () => place([window]));
    window.native.on('closed', () => place([]));
    place([window]);
    return window;
  }
}
