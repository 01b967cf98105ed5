import { setTimeout as pause } from 'node:timers/promises';
import type { Handlers } from '../../../shared/api/calls';
import type { HostEvent } from '../../../shared/api/events';
import type { MirrorStatus } from '../../../shared/api/transfer';
import { hasCode, messageOf } from '../../../shared/errors';
import { Chore } from '../../workers/chore';
import { WorkerClient } from '../../workers/client';
import { clearMirrorPath, mirrorPath, setMirrorPath } from './location';
import type { MirrorWorker } from './worker';

const DELAY_MS = 3_000;
const IDLE_MS = 5_000;
const GRACE_MS = 3_000;

/** The host's end of the mirror folder. Without one, it starts no worker. */
export function startMirror(
  folder: string,
  emit: (event: HostEvent) => void,
  openNotebook: () => Promise<unknown>,
) {
  const worker = new WorkerClient<MirrorWorker>('mirror', folder, emit, { idleMs: IDLE_MS });
  let state: Omit<MirrorStatus, 'path'> = { isSyncing: false };
  const status = (): MirrorStatus => ({ path: mirrorPath(folder), ...state });
  const announce = (next: typeof state) => {
    state = next;
    emit({ type: 'mirror.changed', status: status() });
    return status();
  };

  const chore: Chore = new Chore(async () => {
    const { syncedAt, problem } = state;
    try {
      const path = mirrorPath(folder);
      if (!path) return;
      announce({ ...state, isSyncing: true });
      await openNotebook();
      await worker.ask('update', { path, isThorough: syncedAt === undefined || problem !== undefined });
      announce({ isSyncing: false, syncedAt: chore.isHeld ? syncedAt : Date.now() });
    } catch (error) {
      const message = messageOf(error);
      const isLocked = hasCode(error, 'notebook-locked');
      const isNew = !isLocked && message !== problem && !hasCode(error, 'notebook-damaged');
      if (isNew) emit({ type: 'problem', message });
      // Another Gloss is at the same work, or the system's indexer may have held a file for a moment.
      if (isLocked || (isNew && problem === undefined)) chore.wake();
      announce({ isSyncing: false, syncedAt, problem: message });
    }
  }, DELAY_MS);

  async function stop(): Promise<void> {
    // A pass that is ended by force reports so itself.
    await Promise.allSettled([worker.closeWithin(GRACE_MS)]);
    await chore.settled();
    await worker.stop();
  }

  /** Writes the last edits before Gloss quits, as far as that is quick. The next start does the rest. */
  async function finish(compact: () => Promise<unknown>): Promise<void> {
    await stop();
    const path = mirrorPath(folder);
    if (!path) return;
    const pass = compact().then(() => worker.ask('update', { path, isThorough: false }));
    await Promise.race([Promise.allSettled([pass]), pause(GRACE_MS, undefined, { ref: false })]);
    await stop();
  }

  async function change(record: () => void): Promise<MirrorStatus> {
    record();
    const release = chore.hold();
    await stop();
    release();
    chore.wake(0);
    return announce({ isSyncing: mirrorPath(folder) !== null });
  }

  return {
    chore,
    stop,
    finish,
    set: async (path: string): Promise<MirrorStatus> => {
      await openNotebook();
      return change(() => setMirrorPath(folder, path));
    },
    calls: {
      'mirror.status': status,
      'mirror.clear': () => change(() => clearMirrorPath(folder)),
    } satisfies Partial<Handlers>,
  };
}
