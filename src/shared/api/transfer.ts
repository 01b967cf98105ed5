import * as v from 'valibot';
import { servedBy, takes } from './declare';
import { count, id, nothing, text } from './fields';

export const exportFormats = ['markdown', 'html'] as const;
export type ExportFormat = (typeof exportFormats)[number];

/** The files that an import takes notes from, for a file dialog's filter. */
export const importExtensions =
  'md markdown mdown txt html htm enex json zip textpack textbundle bear2bk'.split(' ');

/** The most bytes, and the most files, that one `import.append` takes. */
export const IMPORT_CHUNK_BYTES = 3 * 2 ** 20;
export const IMPORT_CHUNK_FILES = 500;
/** A report lists so many of each thing, and counts the rest. */
export const MOST_NOTES_NAMED = 100;
export const MOST_LINES_REPORTED = 1_000;

const exported = { noteIds: v.optional(v.array(id)), format: v.optional(v.picklist(exportFormats)) };

const uploadedPart = v.object({
  /** Within what the user chose, with forward slashes: `Vault/Work/Plan.md`. */
  path: text(4_000),
  /** In Base64. It is added to what the file has so far. */
  data: text((IMPORT_CHUNK_BYTES / 3) * 4),
  modifiedAt: v.optional(count),
});

export interface ImportProgress {
  importId: string;
  imported: number;
  /** From 0 to 1. */
  fraction: number;
}

export interface SkippedFile {
  path: string;
  reason: string;
}

export interface ImportSummary {
  importId: string;
  imported: number;
  /** The first notes that it added outside the Trash. */
  noteIds: string[];
  /** Notes that were imported before. They are not among the skipped. */
  unchanged: number;
  skipped: SkippedFile[];
  skippedCount: number;
  warnings: string[];
  warningCount: number;
  isCancelled: boolean;
  /** Why the import stopped early, such as a full disk. */
  failure?: string;
}

export interface NamedNote {
  id: string;
  title: string;
}

export interface UndoReport {
  removed: number;
  /** The notes that have been edited since, which stay. */
  kept: number;
  keptNotes: NamedNote[];
}

export interface MirrorStatus {
  /** Null while there is no mirror. */
  path: string | null;
  isSyncing: boolean;
  /** When it was last found or made up to date, since Gloss started. */
  syncedAt?: number;
  problem?: string;
}

export type TransferEvent =
  | { type: 'notebook.restored' }
  | { type: 'import.progress'; progress: ImportProgress }
  | { type: 'import.finished'; summary: ImportSummary }
  | { type: 'mirror.changed'; status: MirrorStatus }
  /** The text of the file with this hash has been read, so `attachment.text` should be asked again. */
  | { type: 'attachment.read'; hash: string }
  | { type: 'ocr.languagesChanged' };

export interface ExportReport {
  exported: number;
  warnings: string[];
}

/** Moving notes in and out of the notebook. */
export const transferApi = servedBy('host', {
  /**
   * The host decides where to. Without ids, every note outside the Trash. Without a format, Markdown. A folder on the
   * desktop, and the route of a zip file in a browser. Null if the user cancelled.
   */
  'export.notes': takes(v.object(exported)).gives<(ExportReport & { location: string }) | null>(),
  /** Like `upload.append`, for many files at once and their folders. */
  'import.append': takes(
    v.object({
      uploadId: id,
      files: v.pipe(v.array(uploadedPart), v.maxLength(IMPORT_CHUNK_FILES)),
    }),
  ).givesNothing(),
  /** Starts importing an upload, and answers at once. Imports run one after another. */
  'import.upload': takes(v.object({ uploadId: id })).gives<{ importId: string }>(),
  /** For a window that has missed the events. */
  'import.status': takes(nothing).gives<{ running: ImportProgress[]; last: ImportSummary | null }>(),
  /** What has come in so far stays, and can be undone. */
  'import.cancel': takes(v.object({ importId: id })).givesNothing(),
  'mirror.status': takes(nothing).gives<MirrorStatus>(),
  /** Stops mirroring, and leaves the files where they are. */
  'mirror.clear': takes(nothing).gives<MirrorStatus>(),
});
