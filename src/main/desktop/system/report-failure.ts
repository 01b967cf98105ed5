import { dialog } from 'electron';
import { messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';

/** For failures in the main process that no window asked for. */
export function reportFailure(error: unknown): void {
  console.error(error);
  dialog.showErrorBox(messages.appName, messageOf(error));
}
