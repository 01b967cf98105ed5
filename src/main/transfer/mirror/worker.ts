import { openReader } from '../../platform/node-ports';
import { answerCalls, emit, folder } from '../../workers/serve';
import { updateMirror } from './update';

const closing = new AbortController();
let running: Promise<unknown> = Promise.resolve();

async function update(path: string, isThorough: boolean): Promise<void> {
  const db = openReader(folder);
  const { warnings } = await updateMirror(db, folder, path, { isThorough, signal: closing.signal }).finally(
    () => db.close(),
  );
  if (warnings.length > 0) emit({ type: 'notice', message: warnings.slice(0, 3).join(' ') });
}

const calls = {
  update: ({ path, isThorough }: { path: string; isThorough: boolean }) =>
    (running = update(path, isThorough)),
};

export type MirrorWorker = typeof calls;

answerCalls(() => calls, {
  close() {
    closing.abort();
    return Promise.allSettled([running]);
  },
});
