import type { Node } from 'prosemirror-model';
import { parseMarkdown } from '../../shared/document/markdown/parse';
import { documentFromText, plainText, splitTitle } from '../../shared/document/plain-text';
import { schema } from '../../shared/document/schema';
import { tagKey, tagsIn } from '../../shared/document/tags';
import { messages } from '../../shared/messages';
import { schemeOf } from '../../shared/selection/openable';
import type { NewNote } from '../notebook/notes';
import { splitFrontMatter } from './front-matter';

export interface FileContext {
  /** The file's name without its extension. */
  name: string;
  tags: string[];
  modifiedAt: number;
  warn(warning: string): void;
}

/** A note's title is its first line, so one that does not open with its own gets one put there. */
function withTitle(doc: Node, declaredTitle: string | undefined, fileName: string): Node {
  const title = declaredTitle ?? fileName;
  const opensWithTitle = splitTitle(plainText(doc)).title.toLowerCase() === title.toLowerCase();
  const first = doc.child(0);
  const opensWithHeading = first.type === schema.nodes.heading && first.childCount > 0;
  if (opensWithTitle || (opensWithHeading && !declaredTitle)) return doc;
  return doc.copy(doc.content.addToStart(schema.node('heading', null, schema.text(title))));
}

function withTags(doc: Node, labels: string[]): Node {
  const present = tagsIn(doc);
  const missing = new Map(
    labels.filter((label) => !present.has(tagKey(label))).map((label) => [tagKey(label), label]),
  );
  if (missing.size === 0) return doc;
  const chips = [...missing.values()].flatMap((label) => [schema.node('chip', { label }), schema.text(' ')]);
  return doc.copy(doc.content.addToEnd(schema.node('paragraph', null, chips.slice(0, -1))));
}

function hasLocalImage(doc: Node): boolean {
  let found = false;
  doc.descendants((node) => {
    found ||= node.type === schema.nodes.image && !schemeOf(node.attrs.src as string);
  });
  return found;
}

export function noteFromMarkdown(text: string, file: FileContext): NewNote {
  const { body, frontMatter, problem } = splitFrontMatter(text);
  if (problem) file.warn(messages.transfer.badFrontMatter(problem));
  const titled = withTitle(parseMarkdown(body), frontMatter?.title, file.name);
  const doc = withTags(titled, [...(frontMatter?.tags ?? []), ...file.tags]);
  if (hasLocalImage(doc)) file.warn(messages.transfer.imagesNotCopied);
  return {
    doc,
    frontMatter: frontMatter?.source,
    createdAt: frontMatter?.createdAt,
    editedAt: frontMatter?.editedAt ?? file.modifiedAt,
  };
}

export function noteFromPlainText(text: string, file: FileContext): NewNote {
  const doc = documentFromText(text);
  return { doc: withTags(withTitle(doc, undefined, file.name), file.tags), editedAt: file.modifiedAt };
}
