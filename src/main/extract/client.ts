import type { UpkeepCalls } from '../../core/notebook/calls';
import type { Handlers } from '../../shared/api/calls';
import type { HostEvent } from '../../shared/api/events';
import { hasCode, messageOf } from '../../shared/errors';
import { parseAttachment } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import { withUpload } from '../platform/uploads';
import { Chore } from '../workers/chore';
import { WorkerClient } from '../workers/client';
import { listLanguages, removeLanguage } from './languages';
import { readPending, type ReadingQueue } from './read-pending';
import type { ExtractWorker } from './worker';

const DELAY_MS = 1_000;
const IDLE_MS = 5_000;

/** The host's end of reading the text in pictures and PDFs. */
export function startExtraction(
  folder: string,
  emit: (event: HostEvent) => void,
  notebook: WorkerClient<UpkeepCalls & Handlers<'attachment.text'>>,
) {
  const worker = new WorkerClient<ExtractWorker>('extract', folder, emit, { idleMs: IDLE_MS });
  const queue: ReadingQueue = {
    claimReading: (params) => notebook.ask('claimReading', params),
    releaseReading: (job) => notebook.ask('releaseReading', job),
    storeReading: (params) => notebook.ask('storeReading', params),
  };
  let wantedHash: string | undefined;
  /** After a failure of its own, it is tried again only when asked for, and not at every edit. */
  let hasFailed = false;

  const chore: Chore = new Chore(async () => {
    try {
      await readPending(queue, worker, {
        wantedHash: () => wantedHash,
        isStopped: () => hasFailed || chore.isHeld,
        onRead({ hash }, { state }) {
          emit({ type: 'attachment.read', hash });
          if (state !== 'unknown') emit({ type: 'library.changed' });
        },
      });
    } catch (error) {
      hasFailed = !hasCode(error, 'notebook-locked') && !hasCode(error, 'notebook-damaged');
      if (!hasCode(error, 'notebook-damaged'))
        emit({ type: 'problem', message: messages.transfer.readingFailed(messageOf(error)) });
    }
  }, DELAY_MS);

  function readNow(): void {
    hasFailed = false;
    chore.wake(0);
  }

  function languagesChanged() {
    emit({ type: 'ocr.languagesChanged' });
    return listLanguages(folder);
  }

  return {
    chore,
    /** Call this while the chore is held. */
    async stop(): Promise<void> {
      await worker.stop();
      await chore.settled();
    },
    calls: {
      'attachment.text': async ({ src }) => {
        const found = await notebook.ask('attachment.text', { src });
        if (found.state !== 'pending') return found;
        wantedHash = parseAttachment(src)?.hash;
        readNow();
        return found;
      },
      'ocr.languages': () => listLanguages(folder),
      'ocr.addLanguage': async ({ uploadId }) => {
        await withUpload(folder, uploadId, (paths) => worker.ask('addLanguages', { paths }));
        await notebook.ask('recogniseAgain');
        readNow();
        return languagesChanged();
      },
      'ocr.removeLanguage': ({ code }) => {
        removeLanguage(folder, code);
        return languagesChanged();
      },
    } satisfies Partial<Handlers>,
  };
}
