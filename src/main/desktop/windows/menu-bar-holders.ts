import { BrowserWindow } from 'electron';

export const withMenuBar = new WeakSet<BrowserWindow>();

/** Outside macOS, Electron hands each new bar to every window, so it is taken from all but these. */
export const giveMenuBar = (window: BrowserWindow) => void withMenuBar.add(window);
