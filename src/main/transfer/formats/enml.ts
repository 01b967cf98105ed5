import { type ChildNode, Element, Text } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import type { NewNote } from '../../../core/notebook/notes';
import { toMoment } from '../../../shared/calendar/moment';
import { documentFromDom } from '../../../shared/document/html/parse';
import { tooLong } from '../../../shared/document/limits';
import { styleOf } from '../../../shared/document/markup/elements';
import { mapInline } from '../../../shared/document/references';
import { nodeTypes } from '../../../shared/document/schema';
import { extensionOf, MAX_ATTACHMENT_MEGABYTES } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import { hashOf } from '../../platform/hash';
import type { EnexNote, EnexResource, Fields } from './enex';
import { fileNode, nameForType } from './file-nodes';
import { frontMatterOf } from './front-matter';
import { hiddenWords } from './html';
import type { FileContext } from './markdown';
import { linkLine, withBlocks, withTags, withTitle } from './note-shape';

type Warn = FileContext['warn'];

const element = (name: string, attributes: Record<string, string>, ...children: (ChildNode | string)[]) =>
  new Element(
    name,
    attributes,
    children.map((child) => (typeof child === 'string' ? new Text(child) : child)),
  );

/** `20250310T101500Z`. A day that does not exist, which `Date` would move into the next month, is refused. */
function timeOf(stamp: string | undefined, warn: Warn): number | undefined {
  if (!stamp) return undefined;
  const iso = stamp.replace(/^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)Z?$/, '$1-$2-$3T$4:$5:$6.000Z');
  if (new Date(iso).toJSON() === iso) return Date.parse(iso);
  warn(messages.transfer.badDate(stamp));
  return undefined;
}

function taskList(tasks: Fields[], warn: Warn): Element {
  const items = tasks
    .toSorted((a, b) => ((a.sortWeight ?? '') < (b.sortWeight ?? '') ? -1 : 1))
    .map(({ title = '', taskStatus, dueDate }) => {
      const due = timeOf(dueDate, warn);
      const day = due === undefined ? [] : [toMoment(new Date(due))];
      const chips = day.flatMap((moment) => [
        ' ',
        element('span', { 'data-chip': 'date', 'data-target': moment }, moment),
      ]);
      return element('li', { 'data-checked': String(taskStatus === 'completed') }, title, ...chips);
    });
  return element('ul', {}, ...items);
}

function nameOf({ fields: { 'file-name': name, mime = '' } }: EnexResource): string {
  return name && extensionOf(name) ? name : nameForType(mime, name);
}

function nodeFor(resource: EnexResource, alt: string) {
  const [name, stored] = [nameOf(resource), resource.stored];
  return stored && fileNode(stored, name, alt || (resource.fields['file-name'] ?? '').replace(/\.\w+$/, ''));
}

/** What stands in for one of Evernote's own elements, in the HTML that the editor reads. */
function replacementFor(found: Element, unplacedTasks: Set<Fields>, warn: Warn): Element | undefined {
  const { name, attribs } = found;
  const style = styleOf(found);
  if (name === 'en-media')
    return element('img', { src: `md5:${attribs.hash?.toLowerCase() ?? ''}`, alt: attribs.alt ?? '' });
  if (name === 'en-crypt') {
    warn(messages.transfer.encryptedPart);
    const settings = Object.entries(attribs).map(([key, value]) => ` ${key}="${value}"`);
    return element('pre', {}, `<${name}${settings.join('')}>${DomUtils.textContent(found)}</${name}>`);
  }
  if (style['--en-task-group'] === 'true') {
    const tasks = [...unplacedTasks].filter(
      (task) => task.taskGroupNoteLevelID?.toLowerCase() === style['--en-id'],
    );
    for (const task of tasks) unplacedTasks.delete(task);
    return taskList(tasks, warn);
  }
  // An export holds no note's id, so a link can only go by its text, which Evernote makes the title.
  const isNoteLink =
    name === 'a' &&
    /^(?:evernote:\/+view|https:\/\/(?:www|share)\.evernote\.com\/(?:shard\/\w+\/nl|note))\//.test(
      attribs.href ?? '',
    );
  const label = isNoteLink ? DomUtils.textContent(found).replace(/\s+/g, ' ').trim() : '';
  const isOnlyText =
    label &&
    label !== attribs.href &&
    !DomUtils.existsOne((inner) => /^(?:img|en-media)$/.test(inner.name), found.children);
  return isOnlyText ? element('span', { 'data-chip': 'note' }, label) : undefined;
}

function contentOf({ fields, tasks, resources }: EnexNote, warn: Warn) {
  const page = parseDocument((fields.content ?? '').replace(/\r\n?/g, '\n'), { recognizeSelfClosing: true });
  const unplacedTasks = new Set(tasks);
  const everyElement = () => DomUtils.findAll(() => true, page.children);
  for (const found of everyElement()) {
    const replacement = replacementFor(found, unplacedTasks, warn);
    // Where `en-media` is not closed, what follows it lies within it.
    if (found.name === 'en-media')
      for (const child of found.children.toReversed()) DomUtils.append(found, child);
    if (replacement) DomUtils.replaceElement(found, replacement);
  }
  const read = documentFromDom([...page.children, taskList([...unplacedTasks], warn)]);
  const hidden = hiddenWords(everyElement());
  if (hidden) warn(messages.transfer.hiddenText(hidden));

  const unplaced = new Map(resources.map((resource) => [`md5:${resource.md5}`, resource]));
  const byAddress = new Map(unplaced);
  const doc = mapInline(read, (node) => {
    const { src = '', alt = '' } = node.attrs as Fields;
    const resource = byAddress.get(src);
    if (src.startsWith('md5:') && !resource && resources.every(({ stored }) => stored))
      warn(messages.transfer.resourceMissing);
    unplaced.delete(src);
    return (resource && nodeFor(resource, alt)?.mark(node.marks)) ?? node;
  });
  const files = [...unplaced.values()].flatMap((resource) => nodeFor(resource, '') ?? []);
  return withBlocks(
    doc,
    files.map((file) => nodeTypes.paragraph.create(null, file)),
  );
}

/** The same for a note in any export, for as long as it is not edited. */
export function contentHashOf({ fields, tags, tasks, resources }: EnexNote): string {
  const parts = [
    fields.title,
    fields.content?.replace(/\r\n?/g, '\n'),
    tags,
    tasks,
    resources.map(({ md5 }) => md5),
  ];
  return hashOf(JSON.stringify(parts));
}

export function noteFromEnex(note: EnexNote, file: FileContext): NewNote {
  if (note.isTooLong) throw tooLong();
  const warn: Warn = (warning) => file.warn(warning);
  const { fields, attributes } = note;
  for (const resource of note.resources) {
    if (resource.isTooLarge) warn(messages.limits.fileTooLarge(nameOf(resource), MAX_ATTACHMENT_MEGABYTES));
    else if (!resource.stored) warn(messages.transfer.emptyAttachment(nameOf(resource)));
  }
  if (`${fields.title ?? ''}${fields.content ?? ''}`.includes('\ufffd'))
    warn(messages.transfer.unknownCharacters);
  const [createdAt, editedAt] = [fields.created, fields.updated].map((stamp) => timeOf(stamp, warn));
  const source = attributes['source-url'];
  const doc = withBlocks(contentOf(note, warn), source ? [linkLine(source)] : []);
  return {
    doc: withTags(withTitle(doc, fields.title || undefined, ''), [...note.tags, ...file.tags]),
    frontMatter: frontMatterOf({ ...(attributes as Record<string, string>), 'reminder-order': '' }),
    createdAt,
    editedAt: editedAt ?? createdAt ?? file.modifiedAt,
  };
}
