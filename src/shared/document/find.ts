import type { Node } from 'prosemirror-model';
import { findMatches, type Match } from '../query/match';
import type { Phrase } from '../query/parse';
import type { Range } from '../text/tokenize';
import { nodeTypes } from './schema';

const MAX_MATCHES = 500;

/** The position in a text block of an offset into its plain text. A leaf counts whole, from the given side. */
function positionOf(block: Node, offset: number, side: 'start' | 'end'): number {
  let position = 0;
  let remaining = offset;
  for (const child of block.children) {
    const { length } = child.textContent;
    if (side === 'start' ? remaining < length : remaining <= length) {
      if (child.isText) return position + remaining;
      return side === 'start' ? position : position + child.nodeSize;
    }
    remaining -= length;
    position += child.nodeSize;
  }
  return position;
}

/** Where phrases stand in a document, as ProseMirror positions. */
export function findInDocument(doc: Node, phrases: Phrase[]): Match[] {
  const found: Match[] = [];
  doc.descendants((node, position) => {
    if (found.length >= MAX_MATCHES) return false;
    if (!node.isTextblock) return true;
    for (const match of findMatches(node.textContent, phrases, MAX_MATCHES)) {
      const from = position + 1 + positionOf(node, match.from, 'start');
      found.push({ ...match, from, to: position + 1 + positionOf(node, match.to, 'end') });
    }
    return false;
  });
  return found;
}

export const MOST_FOUND = 10_000;

/** A chip whose label matches is found whole. */
export type Found = Range & { isChip: boolean };

const shownText = ({ attrs, textContent }: Node) => (attrs.kind === 'tag' ? `#${textContent}` : textContent);

/** Where some text stands in a document, letter for letter. `prosemirror-search` would look again at every keystroke. */
export function findText(doc: Node, text: string, { matchesCase = false, limit = Infinity }): Found[] {
  // A pattern, since changing a text's case can change its length.
  const source = text
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s/g, '\\s')
    .replace(/['’]/g, "['’]");
  const pattern = new RegExp(source, matchesCase ? 'gu' : 'giu');
  const found: Found[] = [];
  doc.descendants((node, position) => {
    if (!text || found.length >= limit) return false;
    if (!node.isTextblock) return true;
    const add = (offset: number, length: number, isChip: boolean) =>
      found.push({ from: position + 1 + offset, to: position + 1 + offset + length, isChip });
    for (const { 0: match, index } of node.textBetween(0, node.content.size, '', '\ufffc').matchAll(pattern))
      add(index, match.length, false);
    node.forEach((child, offset) => {
      if (child.type === nodeTypes.chip && shownText(child).search(pattern) >= 0) add(offset, 1, true);
    });
    return false;
  });
  return found.sort((a, b) => a.from - b.from).slice(0, limit);
}
