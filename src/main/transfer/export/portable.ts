import type { Node } from 'prosemirror-model';
import { fileNameOf } from '../../../core/notebook/attachment-texts';
import type { Database } from '../../../core/notebook/database';
import { keyOfTitled } from '../../../core/notebook/links';
import type { NoteRow } from '../../../core/notebook/note-rows';
import { toMarkdown } from '../../../shared/document/markdown/serialize';
import { chipOf, linkedTitle, type Chip } from '../../../shared/document/nodes/chip';
import { mapInline } from '../../../shared/document/references';
import { parseAttachment } from '../../../shared/files/attachments';
import { splitFileName, type DistinctNames } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import { writeFrontMatter } from '../formats/front-matter';

export const ATTACHMENTS = 'attachments';

/** Where notes and stored files are, among the files that are written. */
export interface Places {
  /** Undefined for a note that is not being exported. */
  nameOfNote(id: string): string | undefined;
  nameOfFile(src: string, name: string): string;
}

export function takeFileName(names: DistinctNames, src: string, name: string): string {
  const extension = parseAttachment(src)?.extension ?? '';
  const [stem, ownExtension] = splitFileName(name);
  return names.take((ownExtension === extension ? stem : name) || messages.transfer.unnamedFile, extension);
}

export function linkedNote(db: Database, chip: Chip): Pick<NoteRow, 'id' | 'title'> | undefined {
  const title = linkedTitle(chip);
  return title === undefined
    ? db.get('SELECT id, title FROM notes WHERE id = ?', chip.target)
    : db.get('SELECT id, title FROM notes WHERE key = ?', keyOfTitled(db, title) ?? 0);
}

/** Links and files by the names that they have outside the notebook. */
function portable(db: Database, node: Node, places: Places): Node {
  const changed = (attrs: object) => node.type.create({ ...node.attrs, ...attrs }, null, node.marks);
  const chip = chipOf(node);
  const linked = chip?.kind === 'note' ? linkedNote(db, chip) : undefined;
  if (linked) {
    const fileName = places.nameOfNote(linked.id);
    return changed({
      target: `title:${fileName ? splitFileName(fileName)[0] : linked.title || node.textContent}`,
    });
  }
  const { src = '' } = node.attrs as Partial<Record<string, string>>;
  if (!parseAttachment(src)) return node;
  const fileName = places
    .nameOfFile(src, fileNameOf(db, node))
    .replace(/[ %()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return changed({ src: `${ATTACHMENTS}/${fileName}` });
}

export function frontMatterFor(db: Database, note: NoteRow): string {
  const sql = 'SELECT front_matter FROM documents WHERE note_key = ?';
  return writeFrontMatter(note, db.get<{ front_matter: string | null }>(sql, note.key)?.front_matter);
}

export function markdownFile(db: Database, note: NoteRow, doc: Node, places: Places): string {
  const markdown = toMarkdown(
    mapInline(doc, (node) => portable(db, node, places)),
    { exact: true },
  );
  // A file with a zero byte passes for binary.
  return `${frontMatterFor(db, note)}${markdown}\n`.replaceAll('\0', '\ufffd');
}
