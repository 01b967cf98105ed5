import { rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '../../core/notebook/database';
import { attachmentsIn } from '../platform/attachment-files';
import { namesIn } from '../platform/disk';

const KEPT_UNUSED_MS = 30 * 86_400_000;

/** Deletes files that nothing has used for a month, nor since `neededSince`. A file's time is when it was last seen in use. */
export async function clearUnusedAttachments(
  db: Database,
  folder: string,
  neededSince: number,
  now = Date.now(),
): Promise<void> {
  const cutOff = Math.min(neededSince, now - KEPT_UNUSED_MS);
  const attachments = attachmentsIn(folder);
  for (const name of namesIn(attachments)) {
    const path = join(attachments, name);
    if (db.get('SELECT 1 FROM note_files WHERE hash = ?', name))
      await utimes(path, new Date(now), new Date(now));
    else if (/^[\da-f]{64}$|\.partial$/.test(name) && (await stat(path)).mtimeMs < cutOff) await rm(path);
  }
}
