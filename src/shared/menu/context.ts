import type { Platform } from '../actions/shortcut';
import type { Call } from '../api';
import type { Settings } from '../settings';

/** What builders read. */
export interface MenuContext {
  platform: Platform;
  settings: Settings;
  /** Absent where there is no notebook to ask, and then the async elements are left out. */
  call?: Call;
}
