import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream, existsSync, statSync } from 'node:fs';
import { mkdir, rename, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { explainStorageError } from '../../core/notebook/storage-errors';
import type { FileStore } from '../../core/ports';
import { GlossError } from '../../shared/errors';
import { parseAttachment } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import { flushToDisk } from './disk';

export const attachmentsIn = (folder: string) => join(folder, 'attachments');

/** Where the file for an `attachment:` address lies, if it is there. */
export function attachmentPath(folder: string, src: string): string | undefined {
  const hash = parseAttachment(src)?.hash;
  return hash && [join(attachmentsIn(folder), hash)].find(existsSync);
}

export function requireAttachment(folder: string, src: string, name: string): string {
  const path = attachmentPath(folder, src);
  if (!path) throw new GlossError('not-found', messages.attachments.missing(name));
  return path;
}

/** The file is whole on the disk before it has its name. */
async function addFile(attachments: string, content: AsyncIterable<Uint8Array>): Promise<string> {
  const partial = join(attachments, `${randomUUID()}.partial`);
  const hash = createHash('sha256');
  let size = 0;
  async function* hashed() {
    for await (const chunk of content) {
      size += chunk.length;
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    await mkdir(attachments, { recursive: true });
    await pipeline(hashed, createWriteStream(partial));
    const digest = hash.digest('hex');
    const path = join(attachments, digest);
    // One that is there is only marked as in use, since Windows cannot replace a file while it is being read.
    if (statSync(path, { throwIfNoEntry: false })?.size === size) {
      await utimes(path, new Date(), new Date());
      await rm(partial);
    } else {
      await flushToDisk(partial);
      await rename(partial, path);
    }
    return digest;
  } catch (error) {
    await rm(partial, { force: true });
    throw explainStorageError(error, attachments);
  }
}

export const attachmentFiles = (folder: string): FileStore => ({
  has: (hash) => existsSync(join(attachmentsIn(folder), hash)),
  add: (content) => addFile(attachmentsIn(folder), content),
});
