import type { Node } from 'prosemirror-model';
import { blockDefinitionOf } from './nodes';

function linesOf(block: Node): string[] {
  const lines = blockDefinitionOf(block).plainText?.(block, linesOf);
  return lines ?? (block.isTextblock ? block.textContent.split('\n') : block.children.flatMap(linesOf));
}

/** A note for someone who gets only text: its lists keep their marks and nesting, and its tables their rows. */
export const sharedText = (doc: Node) => doc.children.flatMap(linesOf).join('\n');
