import type { Node } from 'prosemirror-model';
import { blockDefinitionOf } from '../nodes';
import { writeLine } from './write-line';

function blocks(nodes: readonly Node[], exact: boolean): string {
  const written: string[] = [];
  let previous: Node | undefined;
  let isAlternate = false;
  for (const node of nodes) {
    const alternates: boolean = previous?.type === node.type && !isAlternate;
    const markdown = blockDefinitionOf(node).markdown.write(node, {
      exact,
      isAlternate: alternates,
      line: (block, { isOneLine, whenEmpty } = {}) => writeLine(block, { exact, isOneLine }, whenEmpty),
      blocks: (inner) => blocks(inner, exact),
    });
    if (!markdown) continue;
    written.push(markdown);
    [previous, isAlternate] = [node, alternates];
  }
  return written.join('\n\n');
}

/** With `exact`, what Markdown has no signs for is said in HTML, so that reading gives the same note. */
export function toMarkdown(doc: Node, { exact = false } = {}): string {
  return blocks(doc.children, exact);
}
