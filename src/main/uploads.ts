import { existsSync } from 'node:fs';
import { appendFile, mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { CallParams } from '../shared/api';
import { GlossError } from '../shared/errors';
import { messages } from '../shared/messages';

const ABANDONED_AFTER_MS = 24 * 3_600_000;

const uploadsIn = (folder: string) => join(folder, 'transit');

/** A folder for files on their way in or out. One that is left behind is cleared after a day. */
export const transitFolder = (folder: string, id: string) => join(uploadsIn(folder), id);

export async function clearAbandoned(folder: string): Promise<void> {
  const uploads = uploadsIn(folder);
  for (const name of existsSync(uploads) ? await readdir(uploads) : []) {
    const path = join(uploads, name);
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) await rm(path, { recursive: true });
  }
}

/** A page cannot name a path, so the files that a user chooses reach the host as bytes, and wait here. */
export async function appendToUpload(folder: string, { uploadId, name, data }: CallParams<'upload.append'>) {
  if (/^\.*$|[/\\:\p{Cc}]/u.test(name))
    throw new GlossError('invalid-request', messages.host.badFileName(name));
  const upload = transitFolder(folder, uploadId);
  await mkdir(upload, { recursive: true });
  await appendFile(join(upload, name), Buffer.from(data, 'base64'));
}

export async function withUpload<Result>(
  folder: string,
  uploadId: string,
  work: (files: string[]) => Promise<Result>,
): Promise<Result> {
  const upload = transitFolder(folder, uploadId);
  if (!existsSync(upload)) throw new GlossError('not-found', messages.host.noSuchUpload);
  try {
    return await work((await readdir(upload)).map((name) => join(upload, name)));
  } finally {
    await rm(upload, { recursive: true, force: true });
  }
}
