import type { Node } from 'prosemirror-model';
import type { NewNote } from '../../../core/notebook/notes';
import type { Dialect } from '../../../shared/document/markup/dialect';
import { parseMarkdown } from '../../../shared/document/markdown/parse';
import { documentFromText, summarize } from '../../../shared/document/plain-text';
import { legalFileName } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import { splitFrontMatter } from './front-matter';
import { withTags, withTitle } from './note-shape';

export interface FileContext {
  /** The file's name without its extension. */
  name: string;
  tags: string[];
  modifiedAt: number;
  dialect?: Dialect;
  warn(warning: string): void;
}

/** An export names a file after its note's first line, as far as a file's name allows, and numbers repeats. */
function isNamedAfter(doc: Node, fileName: string): boolean {
  return [fileName, fileName.replace(/ \d+$/, '')].includes(legalFileName(summarize(doc).title, ''));
}

export function noteFromMarkdown(text: string, file: FileContext): NewNote {
  const { body, frontMatter, problem } = splitFrontMatter(text);
  if (problem) file.warn(messages.transfer.badFrontMatter(problem));
  for (const date of frontMatter?.badDates ?? []) file.warn(messages.transfer.badDate(date));
  const parsed = parseMarkdown(body, file.dialect);
  const needsNoTitle = frontMatter?.hasExportedDates && isNamedAfter(parsed, file.name);
  const titled = withTitle(parsed, frontMatter?.title, needsNoTitle ? '' : file.name);
  return {
    doc: withTags(titled, [...(frontMatter?.tags ?? []), ...file.tags]),
    frontMatter: frontMatter?.source,
    createdAt: frontMatter?.createdAt,
    editedAt: frontMatter?.editedAt ?? file.modifiedAt,
    pinned: frontMatter?.pinned,
  };
}

export function noteFromPlainText(text: string, file: FileContext): NewNote {
  const doc = documentFromText(text);
  return { doc: withTags(withTitle(doc, undefined, file.name), file.tags), editedAt: file.modifiedAt };
}
