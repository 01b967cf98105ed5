import type { Node } from 'prosemirror-model';
import { summarize, titleKey } from '../../../shared/document/plain-text';
import { nodeTypes, schema } from '../../../shared/document/schema';
import { tagsIn } from '../../../shared/document/tags';
import { isTagLabel, tagKey } from '../../../shared/text/tag-labels';

export const textOrNothing = (text: string) => (text ? [schema.text(text)] : []);

export function withBlocks(doc: Node, blocks: Node[]): Node {
  if (blocks.length === 0) return doc;
  const isBlank = doc.childCount === 1 && doc.child(0).type === nodeTypes.paragraph && doc.content.size === 2;
  return schema.node('doc', null, [...(isBlank ? [] : doc.children), ...blocks]);
}

export function openingHeading(doc: Node): Node | undefined {
  return [doc.child(0)].find((first) => first.type === nodeTypes.heading && first.childCount > 0);
}

/** A note's title is its first line, so one that does not open with its own gets one put there. */
export function withTitle(doc: Node, declaredTitle: string | undefined, fileName: string): Node {
  const title = declaredTitle ?? fileName;
  if (!title.trim() || (openingHeading(doc) && !declaredTitle)) return doc;
  if (titleKey(summarize(doc).title) === titleKey(title)) return doc;
  const [first = '', ...rest] = title.trim().split(/\s*\n\s*/);
  const lines = rest.map((line) => nodeTypes.paragraph.create(null, textOrNothing(line)));
  return schema.node('doc', null, [
    nodeTypes.heading.create(null, schema.text(first)),
    ...lines,
    ...doc.children,
  ]);
}

/** Ends the note with the tags that it lacks. A label that cannot be a tag stays there as text. */
export function withTags(doc: Node, labels: string[]): Node {
  if (labels.length === 0) return doc;
  const present = tagsIn(doc);
  const missing = new Map(
    labels
      .filter((label) => label.trim() && !present.has(tagKey(label)))
      .map((label) => [tagKey(label), label]),
  );
  const line = [...missing.values()].flatMap((label) => [
    schema.text(' '),
    isTagLabel(label) ? nodeTypes.chip.create({ label }) : schema.text(label.replace(/\s+/g, ' ')),
  ]);
  return withBlocks(doc, line.length > 0 ? [nodeTypes.paragraph.create(null, line.slice(1))] : []);
}

export function taskList(tasks: { line: Node[]; checked: boolean }[]): Node[] {
  const items = tasks.map(({ line, checked }) =>
    nodeTypes.list_item.create({ checked }, nodeTypes.paragraph.create(null, line)),
  );
  return items.length > 0 ? [nodeTypes.bullet_list.create(null, items)] : [];
}

export function linkLine(href: string, label = href): Node {
  return nodeTypes.paragraph.create(null, schema.text(label, [schema.mark('link', { href })]));
}
