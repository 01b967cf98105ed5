import { messages } from '../../../shared/messages';
import { writeClipboard } from '../../base/feedback/clipboard';
import { showToast } from '../../base/feedback/toasts';

/** As PNG, the one kind of picture that every clipboard takes. */
export async function copyPicture(image: HTMLImageElement): Promise<void> {
  await image.decode();
  const canvas = new OffscreenCanvas(image.naturalWidth || image.width, image.naturalHeight || image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  await writeClipboard({ 'image/png': await canvas.convertToBlob() });
  showToast({ text: messages.common.copied });
}
