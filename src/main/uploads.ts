import { existsSync } from 'node:fs';
import { appendFile, mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { CallParams } from '../shared/api';
import { GlossError } from '../shared/errors';
import { messages } from '../shared/messages';

const ABANDONED_AFTER_MS = 24 * 3_600_000;

const uploadsIn = (folder: string) => join(folder, 'incoming');

async function clearAbandoned(uploads: string): Promise<void> {
  for (const name of await readdir(uploads)) {
    const path = join(uploads, name);
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) await rm(path, { recursive: true });
  }
}

/** A page cannot name a path, so the files that a user chooses reach the host as bytes, and wait here. */
export async function appendToUpload(folder: string, { uploadId, name, data }: CallParams<'upload.append'>) {
  if (/^\.*$|[/\\:\p{Cc}]/u.test(name))
    throw new GlossError('invalid-request', messages.host.badFileName(name));
  const upload = join(uploadsIn(folder), uploadId);
  if (await mkdir(upload, { recursive: true })) await clearAbandoned(uploadsIn(folder));
  await appendFile(join(upload, name), Buffer.from(data, 'base64'));
}

export async function withUpload<Result>(
  folder: string,
  uploadId: string,
  work: (files: string[]) => Promise<Result>,
): Promise<Result> {
  const upload = join(uploadsIn(folder), uploadId);
  if (!existsSync(upload)) throw new GlossError('not-found', messages.host.noSuchUpload);
  try {
    return await work((await readdir(upload)).map((name) => join(upload, name)));
  } finally {
    await rm(upload, { recursive: true, force: true });
  }
}
