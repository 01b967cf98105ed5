import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { showToast } from './toasts';

export async function writeClipboard(contents: Record<string, string | Blob>): Promise<void> {
  const blobs = Object.entries(contents).map(([type, text]) => [type, new Blob([text], { type })] as const);
  try {
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch (error) {
    throw new GlossError('failed', messages.editor.clipboardBlocked, { cause: error });
  }
}

/** Copies, and says so, since nothing else on the screen changes. */
export async function copyText(text: string, otherTypes: Record<string, string> = {}): Promise<void> {
  await writeClipboard({ 'text/plain': text, ...otherTypes });
  showToast({ text: messages.common.copied });
}
