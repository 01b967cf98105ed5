import { existsSync, readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';

/** None, for a folder that has not been made yet. */
export const namesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);

export async function flushToDisk(path: string): Promise<void> {
  // Windows syncs only a file that is open for writing.
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}
