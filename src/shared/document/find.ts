import type { Node } from 'prosemirror-model';
import { findMatches, type Match } from '../query/match';
import type { Phrase } from '../query/parse';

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
