import { posix } from 'node:path';
import type { Node } from 'prosemirror-model';
import * as v from 'valibot';
import type { NewNote } from '../../../core/notebook/notes';
import { nodeTypes, schema } from '../../../shared/document/schema';
import { GlossError, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { isTagLabel } from '../../../shared/text/tag-labels';
import { frontMatterOf } from './front-matter';
import type { FileContext } from './markdown';
import { linkLine, taskList, textOrNothing, withTags, withTitle } from './note-shape';

const text = v.nullish(v.string(), '');
const flag = v.nullish(v.boolean(), false);
const listOf = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.nullish(v.array(v.object(entries)), []);
const microseconds = v.nullish(v.pipe(v.number(), v.minValue(0), v.maxValue(2.5e17)));

const keepNote = v.object({
  title: text,
  textContent: text,
  listContent: listOf({ text, isChecked: flag }),
  labels: listOf({ name: text }),
  attachments: listOf({ filePath: text }),
  annotations: listOf({ url: text, title: text, description: text }),
  sharees: listOf({ email: text }),
  color: text,
  isPinned: flag,
  isArchived: flag,
  isTrashed: flag,
  createdTimestampUsec: microseconds,
  userEditedTimestampUsec: microseconds,
});

export const isKeepNote = (json: string) => /"(?:userEditedTimestampUsec|isTrashed)"\s*:/.test(json);

/** What Takeout adds and is no note: the same note as a page, the list of labels, and the index of the archive. */
export function companionsOfKeepNote(path: string): string[] {
  const beside = ['Labels.txt', '../archive_browser.html'].map((name) =>
    posix.join(posix.dirname(path), name),
  );
  return [path.replace(/json$/i, 'html'), ...beside];
}

/** Keep's text is plain, but a label that it has after a `#` is a tag. `labels` has the longest first. */
function lineOf(line: string, labels: string[]): Node[] {
  return line.split(/(?<!\S)(?=#)/).flatMap((part) => {
    const label = labels.find(
      (name) => part.startsWith(`#${name}`) && !/^[\p{L}\p{N}]/u.test(part.slice(name.length + 1)),
    );
    return label
      ? [nodeTypes.chip.create({ label }), ...textOrNothing(part.slice(label.length + 1))]
      : textOrNothing(part);
  });
}

function parsed(json: string) {
  try {
    return v.parse(keepNote, JSON.parse(json));
  } catch (error) {
    throw new GlossError('unreadable', messages.transfer.badKeepNote(messageOf(error)), { cause: error });
  }
}

const timeOf = (usec: number | null | undefined) => (usec ? Math.round(usec / 1_000) : undefined);

export function noteFromKeep(json: string, file: FileContext): NewNote {
  const note = parsed(json);
  const labels = note.labels.map(({ name }) => name);
  const inlineLabels = labels.filter(isTagLabel).sort((a, b) => b.length - a.length);
  const linesOf = (body: string) =>
    body
      .split(/\r?\n/)
      .filter((line) => line.trim())
      .map((line) => nodeTypes.paragraph.create(null, lineOf(line, inlineLabels)));
  const blocks = [
    ...linesOf(note.textContent),
    ...taskList(
      note.listContent.map((item) => ({
        line: lineOf(item.text.replace(/\s*\n/g, ' '), inlineLabels),
        checked: item.isChecked,
      })),
    ),
    ...note.attachments.map(({ filePath: src }) =>
      nodeTypes.paragraph.create(null, nodeTypes.image.create({ src })),
    ),
    ...note.annotations.flatMap(({ url, title, description }) => [
      ...(url ? [linkLine(url, title || url)] : []),
      ...linesOf(description),
    ]),
  ];
  const doc = schema.node('doc', null, blocks.length > 0 ? blocks : nodeTypes.paragraph.create());
  const titled = withTitle(doc, note.title.trim() || undefined, doc.textContent.trim() ? '' : file.name);
  return {
    doc: withTags(titled, note.isArchived ? [...labels, messages.transfer.archivedTag] : labels),
    frontMatter: frontMatterOf({
      color: note.color === 'DEFAULT' ? '' : note.color.toLowerCase(),
      'shared-with': note.sharees.map(({ email }) => email).join(', '),
    }),
    createdAt: timeOf(note.createdTimestampUsec),
    editedAt: timeOf(note.userEditedTimestampUsec) ?? timeOf(note.createdTimestampUsec) ?? file.modifiedAt,
    pinned: note.isPinned,
    trashed: note.isTrashed,
  };
}
