import { existsSync, readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';

/** A folder that does not exist yet has no entries. */
export const namesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);

export async function flushToDisk(path: string): Promise<void> {
  // Windows flushes only a file that is open for writing.
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}
