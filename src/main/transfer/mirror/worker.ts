import { openReader } from '../../notebook/open-database';
import type { HostCalls } from '../../workers/protocol';
import { emit, folder, serveRequests } from '../../workers/serve';
import { syncMirror } from './sync';

const closing = new AbortController();
let running: Promise<unknown> = Promise.resolve();

const sync: HostCalls['mirror']['sync'] = async ({ path, isThorough }) => {
  const db = openReader(folder);
  const { warnings } = await syncMirror(db, folder, path, { isThorough, signal: closing.signal }).finally(
    () => db.close(),
  );
  if (warnings.length > 0) emit({ type: 'notice', message: warnings.slice(0, 3).join(' ') });
};

serveRequests<'mirror'>(({ name, params }) => {
  if (name === 'sync') return (running = sync(params as never));
  closing.abort();
  return Promise.allSettled([running]).then(() => undefined);
});
