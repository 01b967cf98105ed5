import type { Reading, ReadingJob } from '../../core/notebook/attachment-texts';
import type { UpkeepCalls } from '../../core/notebook/calls';
import { hasCode } from '../../shared/errors';
import type { WorkerClient } from '../workers/client';
import type { ExtractWorker } from './worker';

/** For one picture, or one page. */
const LONGEST_STRETCH_MS = 300_000;

/** The notebook's queue of files, in this thread or another. */
export type ReadingQueue = {
  [Name in 'claimReading' | 'releaseReading' | 'storeReading']: (
    ...params: Parameters<UpkeepCalls[Name]>
  ) => ReturnType<UpkeepCalls[Name]> | Promise<ReturnType<UpkeepCalls[Name]>>;
};

interface Options {
  onRead: (job: ReadingJob, reading: Reading) => void;
  wantedHash?: () => string | undefined;
  isStopped?: () => boolean;
}

/** Reads files until none is pending. The worker starts only if there is one. */
export async function readPending(
  queue: ReadingQueue,
  worker: WorkerClient<ExtractWorker>,
  { onRead, wantedHash, isStopped }: Options,
): Promise<void> {
  while (!isStopped?.()) {
    const job = await queue.claimReading({ wantedHash: wantedHash?.() });
    if (!job) return;
    if (isStopped?.()) return queue.releaseReading(job);
    const timer = setTimeout(() => void worker.stop(), LONGEST_STRETCH_MS);
    let reading: Reading;
    try {
      reading = await worker.ask('read', job);
    } catch (error) {
      if (!hasCode(error, 'disconnected') || isStopped?.()) {
        await queue.releaseReading(job);
        if (isStopped?.()) return;
        throw error;
      }
      // The file has crashed the worker, or held it up for too long.
      reading = { state: 'damaged', text: '', pagesRead: 0, isRecognised: false };
    } finally {
      clearTimeout(timer);
    }
    if (await queue.storeReading({ job, reading })) onRead(job, reading);
  }
}
