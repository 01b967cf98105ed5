import type { Database } from '../../../core/notebook/database';
import { readDocument } from '../../../core/notebook/documents';
import { findNote, type NoteRow } from '../../../core/notebook/note-rows';
import type { ExportFormat, ExportReport } from '../../../shared/api/transfer';
import { GlossError } from '../../../shared/errors';
import { DistinctNames } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import { attachmentPath } from '../../platform/attachment-files';
import type { Destination } from './destinations';
import { htmlFile } from './html-page';
import { ATTACHMENTS, markdownFile, type Places, takeFileName } from './portable';

const extensions: Record<ExportFormat, string> = { markdown: 'md', html: 'html' };

/** One export: the names that its notes and files have been given. */
class Export implements Places {
  readonly report: ExportReport = { exported: 0, warnings: [] };
  readonly noteNames = new Map<string, string>();
  private readonly givenFileNames = new Map<string, string>();
  private readonly fileNames: DistinctNames;

  constructor(
    private readonly db: Database,
    private readonly folder: string,
    private readonly destination: Destination,
    private readonly format: ExportFormat,
    notes: Pick<NoteRow, 'id' | 'title'>[],
  ) {
    const names = new DistinctNames(destination.existing(''));
    for (const { id, title } of notes) this.noteNames.set(id, names.take(title, extensions[format]));
    this.fileNames = new DistinctNames(destination.existing(ATTACHMENTS));
  }

  async write(id: string, name: string): Promise<void> {
    const { db, folder } = this;
    const file = db.read(() => {
      const note = findNote(db, id);
      if (!note) return undefined;
      const { doc, unreadable } = readDocument(db, note);
      if (unreadable) this.report.warnings.push(messages.transfer.exportedAsText(name));
      const text =
        this.format === 'html' ? htmlFile(db, folder, note, doc, this) : markdownFile(db, note, doc, this);
      return { text, modified: new Date(note.edited_at) };
    });
    if (!file) return;
    await this.destination.addText(name, file.text, file.modified);
    this.report.exported++;
  }

  nameOfNote(id: string): string | undefined {
    return this.noteNames.get(id);
  }

  nameOfFile(src: string, name: string): string {
    const given = this.givenFileNames.get(src);
    if (given) return given;
    const fileName = takeFileName(this.fileNames, src, name);
    const source = attachmentPath(this.folder, src);
    if (source) this.destination.addFile(`${ATTACHMENTS}/${fileName}`, source);
    else this.report.warnings.push(messages.attachments.missing(fileName));
    this.givenFileNames.set(src, fileName);
    return fileName;
  }
}

/** Writes a file for each note, with their attachments. Without ids, every note outside the Trash. */
export async function exportNotes(
  db: Database,
  folder: string,
  destination: Destination,
  noteIds?: string[],
  format: ExportFormat = 'markdown',
): Promise<ExportReport> {
  const notes = db.all<NoteRow>(
    'SELECT id, title FROM notes WHERE iif(?1 IS NULL, trashed_at IS NULL, id IN (SELECT value FROM json_each(?1))) ORDER BY key',
    { 1: noteIds ? JSON.stringify(noteIds) : null },
  );
  const job = new Export(db, folder, destination, format, notes);
  for (const [id, name] of job.noteNames) await job.write(id, name);
  await destination.finish();
  return job.report;
}

/** Otherwise the file system's errors would be put down to the notebook. SQLite's name no system call. */
export async function exportingTo<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new GlossError('failed', messages.transfer.exportFailed(path, error.message), { cause: error });
  }
}
