import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import type { Handlers } from '../../../shared/api/calls';
import type { HostEvent } from '../../../shared/api/events';
import type { ImportProgress, ImportSummary } from '../../../shared/api/transfer';
import { messageOf } from '../../../shared/errors';
import { bulkLimits, WorkerClient } from '../../workers/client';
import type { ImportWorker } from './worker';

const IDLE_MS = 2_000;
/** When Gloss closes, an import ends at its next note, or else by force. */
const GRACE_MS = 3_000;

/** The host's end of importing. `onStart` gives the function to call when that import has ended. */
export function startImports(folder: string, emit: (event: HostEvent) => void, onStart: () => () => void) {
  const running = new Map<string, ImportProgress>();
  let last: ImportSummary | null = null;
  const follow = (event: HostEvent) => {
    if (event.type === 'import.progress') running.set(event.progress.importId, event.progress);
    emit(event);
  };
  const worker = new WorkerClient<ImportWorker>('import', folder, follow, {
    idleMs: IDLE_MS,
    limits: bulkLimits,
  });

  function failed(importId: string, error: unknown): ImportSummary {
    const nothing = {
      noteIds: [],
      unchanged: 0,
      skipped: [],
      skippedCount: 0,
      warnings: [],
      warningCount: 0,
    };
    const imported = running.get(importId)?.imported ?? 0;
    return { ...nothing, importId, imported, isCancelled: false, failure: messageOf(error) };
  }

  function start(what: { paths: string[] } | { uploadId: string }): { importId: string } {
    const [importId, onEnd] = [randomUUID(), onStart()];
    const summary = worker
      .ask('run', { importId, ...what })
      .catch((error: unknown) => failed(importId, error));
    follow({ type: 'import.progress', progress: { importId, imported: 0, fraction: 0 } });
    void summary.then((ended) => {
      running.delete(importId);
      emit({ type: 'import.finished', summary: (last = ended) });
      onEnd();
    });
    return { importId };
  }

  return {
    start: (paths: string[]) => start({ paths: paths.map((path) => resolve(path)) }),
    calls: {
      'import.upload': ({ uploadId }) => start({ uploadId }),
      'import.status': () => ({ running: [...running.values()], last }),
      'import.cancel': async ({ importId }) => {
        if (running.has(importId)) await worker.ask('cancel', { importId });
      },
    } satisfies Partial<Handlers>,
    stop: () => worker.closeWithin(GRACE_MS),
  };
}
