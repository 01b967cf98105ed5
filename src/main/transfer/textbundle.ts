import * as v from 'valibot';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { NewNote } from '../notebook/notes';
import { timeOf } from './front-matter';
import type { FileContext } from './markdown';
import { withTags } from './note-shape';

const flag = v.nullish(v.union([v.number(), v.boolean()]));

const infoSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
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
  info: string | undefined,
  file: FileContext,
  read: (file: FileContext) => NewNote,
): NewNote {
  const parsed = v.safeParse(infoSchema, info ?? '{}');
  if (!parsed.success) file.warn(messages.transfer.badBundleInfo(parsed.issues[0].message));
  const bear = parsed.success ? parsed.output['net.shinyfrog.bear'] : undefined;
  if (!bear) return read(file);
  if (bear.encrypted) throw new GlossError('unsupported', messages.transfer.encryptedNote);
  // In Bear, as here, the first line is the title.
  const note = read({ ...file, name: '', dialect: { ...file.dialect, keepsLines: true, closesTags: true } });
  return {
    ...note,
    doc: withTags(note.doc, bear.archived ? [messages.transfer.archivedTag] : []),
    createdAt: timeOf(bear.creationDate) ?? note.createdAt,
    editedAt: timeOf(bear.modificationDate) ?? note.editedAt,
    pinned: Boolean(bear.pinned),
    trashed: Boolean(bear.trashed),
  };
}
