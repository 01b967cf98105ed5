import type { Node } from 'prosemirror-model';
import type { Database } from '../../../core/notebook/database';
import { readDocument } from '../../../core/notebook/documents';
import type { NoteRow } from '../../../core/notebook/note-rows';
import { chipOf } from '../../../shared/document/nodes/chip';
import { summarize, titleKey } from '../../../shared/document/plain-text';
import { mapInline } from '../../../shared/document/references';
import { parseAttachment } from '../../../shared/files/attachments';
import { ATTACHMENTS, frontMatterFor } from '../export/portable';
import { noteFromMarkdown } from '../formats/markdown';

const isExportedFile = (address: string) => address.startsWith(`${ATTACHMENTS}/`);

/** The note without its files' addresses and its links' targets, since an export changes those. */
function comparable(doc: Node): Node {
  return mapInline(doc, (node) => {
    const { src = '' } = node.attrs as Partial<Record<string, string>>;
    const isNamed = chipOf(node)?.kind === 'note' || isExportedFile(src) || parseAttachment(src);
    return isNamed
      ? node.type.create({ ...node.attrs, src: '', size: 0, target: '' }, null, node.marks)
      : node;
  });
}

/** Knows the Markdown files that were exported from this notebook, where neither file nor note has changed since. */
export class OwnExports {
  /** The notes that this import brings do not count, since an export may hold two that are alike. */
  private readonly lastKey: number;

  constructor(private readonly db: Database) {
    this.lastKey = db.number('SELECT max(key) FROM notes');
  }

  noteIdFor(text: string, name: string): string | undefined {
    const { db, lastKey } = this;
    const opening = text.startsWith('---\n') ? text.slice(0, text.indexOf('\n---\n') + 1) : '';
    const createdAt = Date.parse(/^created: (\S+\.\d{3}Z)$/m.exec(opening)?.[1] ?? '');
    const isAsOld = 'created_at = ? AND key <= ? AND trashed_at IS NULL';
    // This spares other files from being parsed twice. The pin is named for the sake of the index.
    if (
      Number.isNaN(createdAt) ||
      !db.get(`SELECT 1 FROM notes WHERE pinned IN (0, 1) AND ${isAsOld}`, createdAt, lastKey)
    )
      return undefined;

    const dialect = { isAttachment: isExportedFile };
    // The import reads the file too, and reports what is wrong with it.
    const { doc } = noteFromMarkdown(text, { name, tags: [], modifiedAt: 0, dialect, warn: () => undefined });
    const sql = `SELECT * FROM notes WHERE title_key = ? AND ${isAsOld}`;
    const wanted = comparable(doc);
    return db
      .all<NoteRow>(sql, titleKey(summarize(doc).title), createdAt, lastKey)
      .find(
        (note) =>
          text.startsWith(frontMatterFor(db, note)) && comparable(readDocument(db, note).doc).eq(wanted),
      )?.id;
  }
}
