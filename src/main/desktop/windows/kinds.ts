import type { BrowserWindowConstructorOptions, Size } from 'electron';
import type { View } from '../../../shared/api/desktop';
import { platform } from '../system/platform';

interface Kind {
  size: Size;
  hasMenuBar: boolean;
  /** Closing only hides it, so that it is there at once the next time. */
  isKept?: true;
  options?: BrowserWindowConstructorOptions;
}

// These are called up over other apps.
const overOtherApps = {
  alwaysOnTop: true,
  minimizable: false,
  maximizable: false,
  fullscreenable: false,
  minHeight: 220,
};
// The menu bar of macOS is in no window, and the clipboard's keys work only through it.
const hasMenuBar = platform === 'mac';

export const kinds: Record<View, Kind> = {
  library: { size: { width: 1180, height: 780 }, hasMenuBar: true },
  note: { size: { width: 720, height: 760 }, hasMenuBar: true },
  quick: { size: { width: 460, height: 380 }, hasMenuBar, isKept: true, options: overOtherApps },
  lookup: { size: { width: 440, height: 500 }, hasMenuBar, options: overOtherApps },
  paper: { size: { width: 900, height: 700 }, hasMenuBar: false, options: { skipTaskbar: true } },
};
