import { watch } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from '../../core/notebook/database';

// The log is written before its commit is visible, so a slow disk needs the second look.
const LOOK_DELAYS_MS = [100, 1_500];

/** Calls back when another process has committed, without polling. Returns a function that stops it. */
export function watchOutsideChanges(
  db: Database,
  onChange: () => void,
  onError: (error: unknown) => void,
): () => void {
  // SQLite changes this number only for the commits of other connections.
  const dataVersion = () => db.number('PRAGMA data_version');
  let seen = dataVersion();

  const look = () => {
    try {
      const previous = seen;
      seen = dataVersion();
      if (seen !== previous) onChange();
    } catch (error) {
      onError(error);
    }
  };
  const timers = LOOK_DELAYS_MS.map((delay) => setTimeout(look, delay).unref());
  const watcher = watch(dirname(db.path), { persistent: false }, () =>
    timers.forEach((timer) => timer.refresh()),
  );
  watcher.on('error', onError);

  return () => {
    watcher.close();
    timers.forEach(clearTimeout);
  };
}
