import { dirname, relative, sep } from 'node:path';
import { welcomeNote } from '../../../core/notebook/welcome';
import { MOST_LINES_REPORTED, type ImportProgress, type ImportSummary } from '../../../shared/api/transfer';
import { FolderNotebook } from '../../platform/folder-notebook';
import { transitFolder, withUpload } from '../../platform/uploads';
import { answerCalls, createQueue, emit, folder } from '../../workers/serve';
import type { Naming } from '../sources/folder';
import { importPaths, type ImportOptions, type ImportReport } from './import';

/** Each announced change makes every window load its list and its tags again. */
const LIBRARY_CHANGED_EVERY_MS = 1_000;

/** A window names each file from what was chosen, since the way there is known and would fill the report. */
function summaryOf({ skipped: all, warnings, ...report }: ImportReport, chosen: string[]): ImportSummary {
  const parents = [...new Set(chosen.map(dirname))].filter((parent) => !parent.endsWith(sep));
  const ways = parents.map((parent) => parent + sep).sort((a, b) => a.length - b.length);
  const shorten = (line: string) => line.replace(ways.find((way) => line.includes(way)) ?? '', '');
  const skipped = all.filter(({ isUnchanged }) => !isUnchanged);
  return {
    ...report,
    unchanged: all.length - skipped.length,
    skipped: skipped.slice(0, MOST_LINES_REPORTED).map((file) => ({ ...file, path: shorten(file.path) })),
    skippedCount: skipped.length,
    warnings: warnings.slice(0, MOST_LINES_REPORTED).map(shorten),
    warningCount: warnings.length,
  };
}

/** With a connection of its own, so the window's saves never queue behind its work. */
async function importInto(paths: string[], options: ImportOptions): Promise<ImportReport> {
  let announcedAt = performance.now();
  const notebook = new FolderNotebook(
    folder,
    (event) => {
      if (event.type === 'library.changed' && performance.now() - announcedAt < LIBRARY_CHANGED_EVERY_MS)
        return;
      announcedAt = performance.now();
      emit(event);
    },
    welcomeNote,
  );
  const onProgress = (progress: ImportProgress) => emit({ type: 'import.progress', progress });
  try {
    // Waiting for the disk at each batch would hold the lock that saving needs. The files are there to be read again.
    notebook.db.exec('PRAGMA synchronous = NORMAL');
    const report = await importPaths(notebook, paths, { ...options, onProgress });
    if (!report.failure) notebook.db.exec('PRAGMA wal_checkpoint(PASSIVE)');
    return report;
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
const queue = createQueue();

function inTurn(
  importId: string,
  work: (options: ImportOptions) => Promise<ImportReport>,
): Promise<ImportReport> {
  const cancellation = new AbortController();
  cancellations.set(importId, cancellation);
  return queue(() => work({ importId, signal: cancellation.signal })).finally(() =>
    cancellations.delete(importId),
  );
}

function importUpload(uploadId: string, options: ImportOptions): Promise<ImportReport> {
  const naming = namingWithin(transitFolder(folder, uploadId));
  return withUpload(folder, uploadId, (paths) => importInto(paths, { ...options, naming }));
}

const calls = {
  run: ({ importId, ...what }: { importId: string } & ({ paths: string[] } | { uploadId: string })) =>
    inTurn(importId, (options) =>
      'paths' in what ? importInto(what.paths, options) : importUpload(what.uploadId, options),
    ).then((report) => summaryOf(report, 'paths' in what ? what.paths : [])),
  /** With every line of the report, for the command line. */
  runInFull: ({ importId, paths }: { importId: string; paths: string[] }) =>
    inTurn(importId, (options) => importInto(paths, options)),
  cancel: ({ importId }: { importId: string }) => cancellations.get(importId)?.abort(),
};

export type ImportWorker = typeof calls;

answerCalls(() => calls, {
  close() {
    for (const cancellation of cancellations.values()) cancellation.abort();
    return queue(() => undefined);
  },
});
