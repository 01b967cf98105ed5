import type { HostEvent } from '../../shared/api/events';
import { hasCode, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { hasBackupFor } from '../platform/notebook-files';

const FIRST_LOOK_MS = 10_000;
const NEXT_LOOK_MS = 3_600_000;

/** Backs the notebook up once on each day that it is open. Returns a function that stops doing so. */
export function scheduleBackups(
  folder: string,
  backUp: () => unknown,
  emit: (event: HostEvent) => void,
): () => void {
  async function look(): Promise<void> {
    timer = setTimeout(() => void look(), NEXT_LOOK_MS).unref();
    try {
      if (!hasBackupFor(folder, new Date())) await backUp();
    } catch (error) {
      // A damaged notebook is reported by its own event.
      if (!hasCode(error, 'notebook-damaged'))
        emit({ type: 'problem', message: messages.backups.failed(messageOf(error)) });
    }
  }
  let timer = setTimeout(() => void look(), FIRST_LOOK_MS).unref();
  return () => clearTimeout(timer);
}
