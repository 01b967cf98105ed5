import { watchFile } from 'node:fs';
import type { HostEvent } from '../../shared/api/events';
import { bundledFile } from '../platform/paths';

/** Under `npm run dev`, tells windows to reload each time a build ends. The notices are the last file that it writes. */
export function reloadWindowsOnBuild(emit: (event: HostEvent) => void): void {
  if (!process.env.GLOSS_DEV) return;
  const options = { persistent: false, interval: 200 };
  watchFile(bundledFile('THIRD-PARTY-NOTICES.txt'), options, () => emit({ type: 'window.reload' }));
}
