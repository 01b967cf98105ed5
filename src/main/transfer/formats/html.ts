import { type Element, isTag } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import type { NewNote } from '../../../core/notebook/notes';
import { documentFromDom } from '../../../shared/document/html/parse';
import { isUnseen, styleOf } from '../../../shared/document/markup/elements';
import { summarize } from '../../../shared/document/plain-text';
import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';
import { timeOf } from './front-matter';
import type { FileContext } from './markdown';
import { openingHeading, withTags, withTitle } from './note-shape';

const holdsNoWords = /^(?:head|title|script|style|template|xml)$/;

/** The opening of what a page holds but does not show, which the note then lacks. */
export function hiddenWords(elements: Element[]): string | undefined {
  const wordsIn = (element: Element): string =>
    holdsNoWords.test(element.name) || styleOf(element)['mso-list']
      ? ''
      : element.children
          .map((child) => (isTag(child) ? wordsIn(child) : DomUtils.textContent(child)))
          .join(' ');
  const words = elements
    .filter((element) => isUnseen(element, styleOf(element)))
    .map(wordsIn)
    .join(' ');
  return /\p{L}/u.test(words) ? clip(words.replace(/\s+/g, ' ').trim(), 60) : undefined;
}

export function noteFromHtml(text: string, file: FileContext): NewNote {
  const { children } = parseDocument(text);
  const doc = documentFromDom(children);
  const elements = DomUtils.findAll(() => true, children);
  const meta = (wanted: string) =>
    elements.find(({ name, attribs }) => name === 'meta' && attribs.name?.toLowerCase() === wanted)?.attribs
      .content;
  const hidden = hiddenWords(elements);
  if (hidden) file.warn(messages.transfer.hiddenText(hidden));

  const titleElement = elements.find(
    ({ name, parent }) => name === 'title' && (parent as Element).name !== 'svg',
  );
  const title = DomUtils.textContent(titleElement ?? [])
    .replace(/\s+/g, ' ')
    .trim();
  // A site adds its own name to the heading.
  const opensWithTitle = openingHeading(doc) !== undefined && title.includes(summarize(doc).title);
  return {
    doc: withTags(withTitle(doc, (!opensWithTitle && title) || undefined, file.name), file.tags),
    createdAt: timeOf(meta('created')),
    editedAt: timeOf(meta('updated')) ?? file.modifiedAt,
    pinned: meta('pinned') === 'true',
  };
}
