import { IMPORT_CHUNK_BYTES, IMPORT_CHUNK_FILES } from '../../../shared/api/transfer';
import { GlossError, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { startProgress } from '../../base/feedback/progress';
import { call } from '../../base/host/host';
import { base64Of } from '../../base/host/upload';

/** A file, and its path within what the user chose. */
export interface Source {
  path: string;
  file: File;
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const children: FileSystemEntry[] = [];
  // A browser gives them a hundred at a time.
  for (let batch = await next(); batch.length > 0; batch = await next()) children.push(...batch);
  return children;
}

export async function sourcesIn(entry: FileSystemEntry): Promise<Source[]> {
  if (entry.isDirectory)
    return (await Promise.all((await childrenOf(entry as FileSystemDirectoryEntry)).map(sourcesIn))).flat();
  const file = await new Promise<File>((resolve, reject) =>
    (entry as FileSystemFileEntry).file(resolve, reject),
  );
  return [{ path: entry.fullPath.slice(1), file }];
}

/** Small files share a request, and a large one takes several. */
function* batchesOf(sources: Source[]): Generator<(Source & { part: Blob })[]> {
  let batch: (Source & { part: Blob })[] = [];
  let size = 0;
  for (const source of sources) {
    for (let start = 0; start === 0 || start < source.file.size; start += IMPORT_CHUNK_BYTES) {
      const part = source.file.slice(start, start + IMPORT_CHUNK_BYTES);
      if (size + part.size > IMPORT_CHUNK_BYTES || batch.length === IMPORT_CHUNK_FILES) {
        yield batch;
        [batch, size] = [[], 0];
      }
      batch.push({ ...source, part });
      size += part.size;
    }
  }
  yield batch;
}

/** Hands the files to the host and has it import them, for where the page cannot know their places. */
export async function uploadAndImport(sources: Source[]): Promise<void> {
  if (sources.length === 0) return;
  const uploadId = crypto.randomUUID();
  const sending = new AbortController();
  const progress = startProgress(messages.importing.title, () => sending.abort());
  const total = sources.reduce((sum, { file }) => sum + file.size, 1);
  let sent = 0;
  try {
    for (const batch of batchesOf(sources)) {
      progress.update(messages.importing.sending, sent / total);
      const files = await Promise.all(
        batch.map(async ({ path, file, part }) => {
          const data = await base64Of(part).catch((error: unknown) => {
            throw new GlossError('failed', messages.attachments.unreadable(path, messageOf(error)), {
              cause: error,
            });
          });
          sent += part.size;
          return { path, data, modifiedAt: Math.max(0, Math.round(file.lastModified)) };
        }),
      );
      await call('import.append', { uploadId, files });
      if (sending.signal.aborted) return;
    }
  } finally {
    progress.end();
  }
  // The import has a card of its own, which may come before this is answered.
  await call('import.upload', { uploadId });
}
