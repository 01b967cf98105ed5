import { GlossError, messageOf, systemCodeOf, systemReasonOf } from '../../shared/errors';
import { messages } from '../../shared/messages';

export const isDamage = (error: unknown) => /^SQLITE_(CORRUPT|NOTADB)/.test(systemCodeOf(error));

/** Names the cause of a failure in SQLite or the file system. Any other error comes back as it is. */
export function explainStorageError(error: unknown, path: string): unknown {
  const code = systemCodeOf(error);
  const options = { cause: error };
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) {
    return new GlossError('notebook-locked', messages.notebook.locked(path), options);
  }
  if (/^(SQLITE_FULL|ENOSPC)/.test(code)) {
    return new GlossError('notebook-unwritable', messages.notebook.diskFull(path), options);
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM|IOERR)|EACCES|EPERM|EROFS|ENOTDIR|EEXIST|ENOENT)/.test(code)) {
    return new GlossError(
      'notebook-unwritable',
      messages.notebook.unwritable(path, systemReasonOf(error)),
      options,
    );
  }
  if (isDamage(error)) {
    return new GlossError('notebook-damaged', messages.notebook.damaged(path, messageOf(error)), options);
  }
  return error;
}
