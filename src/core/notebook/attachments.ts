import { GlossError } from '../../shared/errors';
import { attachmentAddress, MAX_ATTACHMENT_MEGABYTES, type StoredFile } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import type { FileStore } from '../ports';

/** Stores content under its hash, so the same file is stored once. */
export async function storeAttachment(
  files: FileStore,
  name: string,
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<StoredFile> {
  let size = 0;
  async function* measured() {
    for await (const chunk of content) {
      size += chunk.length;
      if (size > MAX_ATTACHMENT_MEGABYTES * 2 ** 20)
        throw new GlossError('too-large', messages.limits.fileTooLarge(name, MAX_ATTACHMENT_MEGABYTES));
      yield chunk;
    }
  }
  return { src: attachmentAddress(await files.add(measured()), name), size };
}
