import type { Platform } from '../../../shared/actions/shortcut';

export const platform: Platform =
  process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux';
