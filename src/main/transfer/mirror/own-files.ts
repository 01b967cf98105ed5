import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, lstatSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether anything has this name, even a broken link. */
export const isTaken = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** A file is Gloss's own only while it holds, to the byte, what Gloss wrote there. */
export async function isOwn(path: string, hashes: (string | null | undefined)[]): Promise<boolean> {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) hash.update(chunk);
  return hashes.includes(hash.digest('hex'));
}

export async function removeIfOwn(path: string, hashes: (string | null | undefined)[]): Promise<void> {
  if (await isOwn(path, hashes)) rmSync(path);
}

/** The file gets its name only when it is whole. */
export function writeWhole(path: string, write: (partial: string) => void): void {
  const partial = join(dirname(path), `.gloss-${randomUUID()}`);
  try {
    write(partial);
    renameSync(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}
