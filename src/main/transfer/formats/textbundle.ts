import * as v from 'valibot';
import type { NewNote } from '../../../core/notebook/notes';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { timeOf } from './front-matter';
import { noteFromMarkdown, type FileContext } from './markdown';
import type { NoteReader } from './note-files';
import { withTags } from './note-shape';

const flag = v.nullish(v.union([v.number(), v.boolean()]));

const infoSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    type: v.nullish(v.string()),
    'net.shinyfrog.bear': v.optional(
      v.object({
        creationDate: v.nullish(v.string()),
        modificationDate: v.nullish(v.string()),
        pinned: flag,
        archived: flag,
        trashed: flag,
        encrypted: flag,
      }),
    ),
  }),
);

/** A bundle's text, with what Bear says of it in `info.json`. */
export function noteFromBundle(
  text: string,
  info: string | undefined,
  file: FileContext,
  byExtension: NoteReader,
): NewNote {
  const parsed = v.safeParse(infoSchema, info ?? '{}');
  if (!parsed.success) file.warn(messages.transfer.badBundleInfo(parsed.issues[0].message));
  const { type, 'net.shinyfrog.bear': bear } = parsed.success ? parsed.output : {};
  // The text's extension is arbitrary, so `text.txt` may be Markdown.
  const read = type === 'net.daringfireball.markdown' ? noteFromMarkdown : byExtension;
  if (!bear) return read(text, file);
  if (bear.encrypted) throw new GlossError('unsupported', messages.transfer.encryptedNote);
  const dialect = { ...file.dialect, keepsLines: true, closesTags: true, annotatesFiles: true };
  // In Bear, as here, the first line is the title.
  const note = read(text, { ...file, name: '', dialect });
  return {
    ...note,
    doc: withTags(note.doc, bear.archived ? [messages.transfer.archivedTag] : []),
    createdAt: timeOf(bear.creationDate) ?? note.createdAt,
    editedAt: timeOf(bear.modificationDate) ?? note.editedAt,
    pinned: Boolean(bear.pinned),
    trashed: Boolean(bear.trashed),
  };
}
