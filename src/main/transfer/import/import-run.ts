import { setImmediate as nextTurn } from 'node:timers/promises';
import { idForImport, startImportRun, type ImportedNote } from '../../../core/notebook/imports';
import { explainStorageError } from '../../../core/notebook/storage-errors';
import { MOST_NOTES_NAMED, type ImportProgress, type SkippedFile } from '../../../shared/api/transfer';
import { checkLimits } from '../../../shared/document/limits';
import { messages } from '../../../shared/messages';
import type { FolderNotebook } from '../../platform/folder-notebook';
import { OwnExports } from './own-export';

// Small enough that an open window, which shares the write lock, is never kept waiting for long.
const BATCH_NOTES = 25;
const BATCH_CHARACTERS = 500_000;
const PROGRESS_EVERY_MS = 100;

export interface ImportReport {
  importId: string;
  imported: number;
  noteIds: string[];
  skipped: (SkippedFile & { isUnchanged?: true })[];
  warnings: string[];
  isCancelled: boolean;
  failure?: string;
}

export interface RunOptions {
  importId: string;
  signal?: AbortSignal;
  onProgress?: (progress: ImportProgress) => void;
}

/** One import: its report, and the notes that wait to be stored. */
export class ImportRun {
  readonly report: ImportReport;
  readonly key: number;
  readonly ownExports: OwnExports;
  /** The files that a note has attached, and the files that hold no note, each by its source. */
  readonly usedFiles = new Set<string>();
  readonly otherFiles = new Map<string, string>();
  private batch: { shown: string; note: ImportedNote; warnings: Set<string> }[] = [];
  private batchSize = 0;
  private reportedAt = -Infinity;

  constructor(
    readonly notebook: FolderNotebook,
    readonly options: RunOptions,
  ) {
    const { importId } = options;
    this.key = startImportRun(notebook.db, importId);
    this.ownExports = new OwnExports(notebook.db);
    this.report = { importId, imported: 0, noteIds: [], skipped: [], warnings: [], isCancelled: false };
  }

  readonly skip = (path: string, reason: string): void => void this.report.skipped.push({ path, reason });

  skipUnchanged(path: string, reason = messages.transfer.alreadyImported): void {
    this.report.skipped.push({ path, reason, isUnchanged: true });
  }

  warn(path: string, warning: string): void {
    this.report.warnings.push(messages.transfer.about(path, warning));
  }

  add(shown: string, note: ImportedNote, warnings: Set<string>): void {
    checkLimits(note.doc);
    this.batch.push({
      shown,
      note: { ...note, id: idForImport(this.notebook.ports.crypto, note) },
      warnings,
    });
    this.batchSize += note.doc.nodeSize;
  }

  /** Call this between notes. It lets a cancellation arrive, and throws if one has. */
  async advance(fraction: number): Promise<void> {
    const { importId, signal, onProgress } = this.options;
    if (this.batch.length >= BATCH_NOTES || this.batchSize >= BATCH_CHARACTERS) this.store();
    if (performance.now() - this.reportedAt >= PROGRESS_EVERY_MS) {
      this.reportedAt = performance.now();
      onProgress?.({ importId, imported: this.report.imported, fraction });
      await nextTurn();
    }
    signal?.throwIfAborted();
  }

  store(): void {
    const { batch, report, notebook } = this;
    [this.batch, this.batchSize] = [[], 0];
    let outcomes;
    try {
      outcomes = batch.length > 0 ? notebook.addImported(batch.map(({ note }) => note)) : [];
    } catch (error) {
      throw explainStorageError(error, notebook.db.path);
    }
    for (const [index, { shown, note, warnings }] of batch.entries()) {
      if (outcomes[index] === 'unchanged') {
        this.skipUnchanged(shown);
        continue;
      }
      if (outcomes[index] === 'added-again') warnings.add(messages.transfer.changedSinceImport);
      for (const warning of warnings) this.warn(shown, warning);
      if (note.id && !note.trashed && report.noteIds.length < MOST_NOTES_NAMED) report.noteIds.push(note.id);
      report.imported++;
    }
  }
}
