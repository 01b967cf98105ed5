import type { Node } from 'prosemirror-model';
import { parseAttachment } from '../../shared/attachments';
import { toMarkdown } from '../../shared/document/markdown/serialize';
import { chipOf } from '../../shared/document/nodes/chip';
import { mapInline } from '../../shared/document/references';
import { messages } from '../../shared/messages';
import { DistinctNames, splitFileName } from '../../shared/file-names';
import type { ExportReport } from '../../shared/notes';
import { attachmentPath } from '../notebook/attachments';
import type { Database } from '../notebook/database';
import { readDocument } from '../notebook/documents';
import { findNote, type NoteRow } from '../notebook/note-rows';
import type { Destination } from './destinations';
import { writeFrontMatter } from './front-matter';

const ATTACHMENTS = 'attachments';

/** One export: the names that its notes and files have been given. */
class Export {
  readonly report: ExportReport = { exported: 0, warnings: [] };
  readonly noteNames = new Map<string, string>();
  private readonly filePaths = new Map<string, string>();
  private readonly fileNames: DistinctNames;

  constructor(
    private readonly db: Database,
    private readonly folder: string,
    private readonly destination: Destination,
    notes: Pick<NoteRow, 'id' | 'title'>[],
  ) {
    const names = new DistinctNames(destination.existing(''));
    for (const { id, title } of notes) this.noteNames.set(id, names.take(title, 'md'));
    this.fileNames = new DistinctNames(destination.existing(ATTACHMENTS));
  }

  write(note: NoteRow, name: string): void {
    const { doc, unreadable } = readDocument(this.db, note);
    if (unreadable) this.report.warnings.push(messages.transfer.exportedAsText(name));
    const kept = this.db.get<{ front_matter: string | null }>(
      'SELECT front_matter FROM documents WHERE note_key = ?',
      note.key,
    );
    const markdown = toMarkdown(mapInline(doc, (node) => this.portable(node)));
    this.destination.addText(
      name,
      `${writeFrontMatter(note, kept?.front_matter)}${markdown}\n`,
      new Date(note.edited_at),
    );
    this.report.exported++;
  }

  /** Links and files by the names that they have in the export. */
  private portable(node: Node): Node {
    const chip = chipOf(node);
    const linked = chip?.kind === 'note' ? this.noteNames.get(chip.target) : undefined;
    const { src, alt, name } = node.attrs as Partial<Record<string, string>>;
    const changes = linked
      ? { target: `title:${splitFileName(linked)[0]}` }
      : src && { src: this.pathFor(src, name ?? alt ?? '') };
    return changes ? node.type.create({ ...node.attrs, ...changes }, null, node.marks) : node;
  }

  private pathFor(src: string, name: string): string {
    const extension = parseAttachment(src)?.extension;
    const known = this.filePaths.get(src);
    if (extension === undefined || known) return known ?? src;
    const [stem, ownExtension] = splitFileName(name);
    const fileName = this.fileNames.take((ownExtension === extension ? stem : name) || 'file', extension);
    const source = attachmentPath(this.folder, src);
    if (source) this.destination.addFile(`${ATTACHMENTS}/${fileName}`, source);
    else this.report.warnings.push(messages.attachments.missing(fileName));
    const path = `${ATTACHMENTS}/${fileName.replace(/[ %()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)}`;
    this.filePaths.set(src, path);
    return path;
  }
}

/** Writes notes as Markdown files, with their attachments. Without ids, every note outside the Trash. */
export async function exportNotes(
  db: Database,
  folder: string,
  destination: Destination,
  noteIds?: string[],
): Promise<ExportReport> {
  const notes = db.all<NoteRow>(
    'SELECT id, title FROM notes WHERE iif(?1 IS NULL, trashed_at IS NULL, id IN (SELECT value FROM json_each(?1))) ORDER BY key',
    { 1: noteIds ? JSON.stringify(noteIds) : null },
  );
  const job = new Export(db, folder, destination, notes);
  for (const [id, name] of job.noteNames) {
    db.read(() => {
      const note = findNote(db, id);
      if (note) job.write(note, name);
    });
  }
  await destination.finish();
  return job.report;
}
