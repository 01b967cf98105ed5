import { hasCode } from '../../shared/errors';
import type { Reading, ReadingJob } from '../notebook/attachment-texts';
import type { WorkerClient } from '../workers/client';
import type { HostCalls } from '../workers/protocol';

/** For one picture, or one page. */
const LONGEST_STRETCH_MS = 300_000;

type Calls = HostCalls['notebook'];

/** The notebook's queue of files, in this thread or another. */
export type ReadingQueue = {
  [Name in 'claimReading' | 'releaseReading' | 'storeReading']: (
    ...params: Parameters<Calls[Name]>
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

interface Options {
  onRead: (job: ReadingJob, reading: Reading) => void;
  wantedHash?: () => string | undefined;
  isStopped?: () => boolean;
}

/** Reads files until none is pending. The worker starts only if there is one. */
export async function readPending(
  queue: ReadingQueue,
  worker: WorkerClient<'extract'>,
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
