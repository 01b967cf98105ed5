import { posix } from 'node:path';
import type { Origin } from '../../../core/notebook/imports';
import type { NewNote } from '../../../core/notebook/notes';
import { GlossError } from '../../../shared/errors';
import { extensionOf } from '../../../shared/files/attachments';
import { splitFileName } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import { MAX_TAG_LENGTH } from '../../../shared/text/tag-labels';
import { hashOf } from '../../platform/hash';
import { unreadable, type FileTree } from '../sources/file-tree';
import { decodeText, type DecodedText } from './decode-text';
import { noteFromHtml } from './html';
import { noteFromMarkdown, noteFromPlainText, type FileContext } from './markdown';

const MAX_FILE_MEGABYTES = 20;
/** A page may hold its pictures. */
const MAX_HTML_MEGABYTES = 100;

export type NoteReader = (text: string, file: FileContext) => NewNote;

const readers = new Map<string, NoteReader>([
  ['md', noteFromMarkdown],
  ['markdown', noteFromMarkdown],
  ['mdown', noteFromMarkdown],
  ['txt', noteFromPlainText],
  ['html', noteFromHtml],
  ['htm', noteFromHtml],
]);

/** For a file that is one note, by its extension. */
export const readerFor = (path: string) => readers.get(extensionOf(path));

export const isArchive = (path: string) => /\.(?:zip|textpack|bear2bk)$/i.test(path);

/** Where apps put what notes have attached, which may be text files too. */
export const isAmongAttachments = (path: string) =>
  /(?:^|\/)(?:attachments|_resources|assets|[^/]+_files)\//i.test(path);

/** The name of the TextBundle whose text a file is. */
export function bundleOf(tree: FileTree, path: string): string | undefined {
  return /([^/\\]+)\.text(?:bundle|pack)[/\\]text\.\w+$/i.exec(tree.shown(path))?.[1];
}

/** macOS stores names decomposed, and Notion ends each in its page's id. */
const tidied = (name: string) => name.normalize().replace(/ [\da-f]{32}$/, '');

export function nameOf(tree: FileTree, path: string): string {
  return tidied(bundleOf(tree, path) ?? splitFileName(posix.basename(path))[0]);
}

/** The file's folders as one nested tag, cut to the length that a tag allows. */
export function folderTags(tree: FileTree, path: string): string[] {
  const folders = path
    .split('/')
    .slice(tree.wrapperDepth, bundleOf(tree, path) ? -2 : -1)
    .map(tidied);
  while (folders.join('/').length > MAX_TAG_LENGTH) folders.pop();
  return folders.length > 0 ? [folders.join('/')] : [];
}

export async function readText(tree: FileTree, path: string) {
  const isMarkup = readerFor(path) === noteFromHtml;
  const most = isMarkup ? MAX_HTML_MEGABYTES : MAX_FILE_MEGABYTES;
  try {
    const { size, modifiedAt } = tree.stat(path);
    if (size > most * 2 ** 20) throw new GlossError('too-large', messages.transfer.tooLarge(most));
    return { ...decodeText(await tree.read(path), { isMarkup }), modifiedAt };
  } catch (error) {
    throw unreadable(error);
  }
}

export function originOf(tree: FileTree, path: string, { identity }: DecodedText, runKey: number): Origin {
  const place = path.split('/').slice(tree.wrapperDepth).join('/');
  return { source: tree.source(path), place, contentHash: hashOf(identity), runKey };
}
