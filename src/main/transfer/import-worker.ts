import { relative, sep } from 'node:path';
import { MOST_LINES_REPORTED, type ImportSummary } from '../../shared/transfer-api';
import { Notebook } from '../notebook/notebook';
import { transitFolder, withUpload } from '../uploads';
import type { HostCalls } from '../workers/protocol';
import { emit, folder, serveRequests } from '../workers/serve';
import { importPaths, type ImportOptions, type ImportReport } from './import';
import type { Naming } from './sources/folder';

/** Each time, every window loads its list and its tags again. */
const LIBRARY_CHANGED_EVERY_MS = 1_000;

function summaryOf({ skipped: all, warnings, ...report }: ImportReport): ImportSummary {
  const skipped = all.filter(({ isUnchanged }) => !isUnchanged);
  return {
    ...report,
    unchanged: all.length - skipped.length,
    skipped: skipped.slice(0, MOST_LINES_REPORTED),
    skippedCount: skipped.length,
    warnings: warnings.slice(0, MOST_LINES_REPORTED),
    warningCount: warnings.length,
  };
}

/** With a connection of its own, as the command line has, so the window's saves never queue behind its work. */
async function importInto(paths: string[], options: ImportOptions): Promise<ImportSummary> {
  let announcedAt = performance.now();
  const notebook = new Notebook(folder, (event) => {
    if (event.type === 'library.changed' && performance.now() - announcedAt < LIBRARY_CHANGED_EVERY_MS)
      return;
    announcedAt = performance.now();
    emit(event);
  });
  try {
    return summaryOf(
      await importPaths(notebook, paths, {
        ...options,
        onProgress: (progress) => emit({ type: 'import.progress', progress }),
      }),
    );
  } finally {
    notebook.close();
    emit({ type: 'library.changed' });
  }
}

function namingWithin(upload: string): Naming {
  return (path) => {
    const shown = relative(upload, path).replaceAll(sep, '/');
    return { shown, source: `upload:/${shown}` };
  };
}

const cancellations = new Map<string, AbortController>();
let queue: Promise<unknown> = Promise.resolve();

const calls: HostCalls['import'] = {
  run({ importId, ...what }) {
    const cancellation = new AbortController();
    const options = { importId, signal: cancellation.signal };
    cancellations.set(importId, cancellation);
    const summary = queue.then(() =>
      'paths' in what
        ? importInto(what.paths, options)
        : withUpload(folder, what.uploadId, (paths) =>
            importInto(paths, { ...options, naming: namingWithin(transitFolder(folder, what.uploadId)) }),
          ),
    );
    queue = Promise.allSettled([summary]).then(() => cancellations.delete(importId));
    return summary;
  },
  cancel: ({ importId }) => cancellations.get(importId)?.abort(),
};

serveRequests<'import'>(({ name, params }) => {
  if (name !== 'close') return calls[name](params as never);
  for (const cancellation of cancellations.values()) cancellation.abort();
  return queue;
});
