import type { Node } from 'prosemirror-model';
import { clip } from '../text/clip';
import { fold } from '../text/fold';
import { chipOf } from './nodes/chip';
import { markTypes, nodeTypes, schema } from './schema';

export function plainText(doc: Node): string {
  return doc.textBetween(0, doc.content.size, '\n');
}

/** A note's title is its first line that is not blank. */
export function splitTitle(text: string): { title: string; body: string } {
  const trimmed = text.trim();
  const lineEnd = trimmed.indexOf('\n');
  if (lineEnd < 0) return { title: trimmed, body: '' };
  return { title: trimmed.slice(0, lineEnd).trimEnd(), body: trimmed.slice(lineEnd + 1).trimStart() };
}

const isFile = (node: Node) => 'src' in node.attrs;
const isRaised = (node: Node) => markTypes.sup.isInSet(node.marks) !== undefined;

/** What keeps a file's name, a second chip or a footnote's number from running into the word beside it. */
function gapBetween(before: Node, after: Node): string {
  if (isFile(before) || isFile(after) || (chipOf(before) && chipOf(after))) return ' ';
  return isRaised(before) === isRaised(after) ? '' : '\u200b';
}

/** A note as lists show it and search reads it. Below the title, a tag that stands apart has its sign. */
export function readableText(doc: Node): { title: string; body: string } {
  let text = '';
  let hasTitle = false;
  doc.descendants((block) => {
    if (!block.isTextblock) return true;
    let line = '';
    block.forEach((node, _offset, index) => {
      const before = block.maybeChild(index - 1);
      if (hasTitle && before) line += gapBetween(before, node);
      if (hasTitle && chipOf(node)?.kind === 'tag' && !line.at(-1)?.trim()) line += '#';
      line += node.textContent;
    });
    text += `${line}\n`;
    hasTitle ||= line.trim() !== '';
    return false;
  });
  return splitTitle(text);
}

/** What a list shows of a note. */
export function summarize(doc: Node): { title: string; preview: string } {
  const { title, body } = readableText(doc);
  return { title: clip(title, 500), preview: clip(body.slice(0, 2_000).replace(/\s+/g, ' '), 160) };
}

/** Two titles with one key are the same title, apart from case, accents and spacing. */
export function titleKey(title: string): string {
  return fold(title.slice(0, 1_000)).replace(/\s+/g, ' ').trim();
}

/** A paragraph for each line. Nothing in the text is markup. */
export function documentFromText(text: string): Node {
  const lines = text.trimEnd().split('\n');
  return schema.node(
    'doc',
    null,
    lines.map((line) => nodeTypes.paragraph.create(null, line ? schema.text(line) : [])),
  );
}

export function titledDocument(title: string): Node {
  return schema.node('doc', null, [
    nodeTypes.heading.create(null, schema.text(title)),
    nodeTypes.paragraph.create(),
  ]);
}

const LONGEST_HEADING = 80;

/** Some content as a note of its own, whose first line is set as a title if it is short enough for one. */
export function asNote(doc: Node): Node {
  const first = doc.child(0);
  if (first.type !== nodeTypes.paragraph || first.content.size > LONGEST_HEADING) return doc;
  return doc.copy(doc.content.replaceChild(0, nodeTypes.heading.create(null, first.content)));
}
