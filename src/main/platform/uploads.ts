import { existsSync } from 'node:fs';
import { appendFile, mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { CallParams } from '../../shared/api/calls';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';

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

/** Files with their folders. A path that could lead out of the upload is refused. */
export async function appendFilesToUpload(folder: string, { uploadId, files }: CallParams<'import.append'>) {
  const forbidden = process.platform === 'win32' ? /^[. ]*$|[\\:\p{Cc}]/u : /^\.{0,2}$|\0/;
  for (const { path, data, modifiedAt } of files) {
    if (path.split('/').some((name) => forbidden.test(name)))
      throw new GlossError('invalid-request', messages.host.badFileName(path));
    const file = join(transitFolder(folder, uploadId), path);
    await mkdir(dirname(file), { recursive: true });
    await appendFile(file, Buffer.from(data, 'base64'));
    if (modifiedAt !== undefined) await utimes(file, new Date(modifiedAt), new Date(modifiedAt));
  }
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
