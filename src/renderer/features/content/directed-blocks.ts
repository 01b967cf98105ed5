import { DOMSerializer, type Node } from 'prosemirror-model';
import type { NodeViewConstructor } from 'prosemirror-view';
import { LONG_NOTE } from './long-note';

const rightToLeft = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

function directionOf(block: Node): string {
  if (!block.isTextblock) return block.firstChild ? directionOf(block.firstChild) : 'ltr';
  const opening = block.textBetween(0, Math.min(100, block.content.size));
  return (block.attrs.dir as string | null) ?? (rightToLeft.test(opening) ? 'rtl' : 'ltr');
}

/** A list, quote or table runs the way of its first line. `dir="auto"` would skip lines that have a `dir` themselves. */
export function drawDirected(node: Node): { dom: HTMLElement; contentDOM?: HTMLElement } {
  const { dom: drawn, contentDOM } = DOMSerializer.renderSpec(
    document,
    node.type.spec.toDOM?.(node) ?? ['div', 0],
  );
  let dom = drawn;
  if (node.type.spec.tableRole) {
    dom = Object.assign(document.createElement('div'), { className: 'table-scroller' });
    dom.append(drawn);
  }
  dom.dir = directionOf(node);
  return { dom, contentDOM };
}

export const directedView: NodeViewConstructor = (node) => {
  const { dom, contentDOM } = drawDirected(node);
  const follow = (block: Node) => {
    if (dom.dir !== directionOf(block)) dom.dir = directionOf(block);
    dom.classList.toggle('long-list', block.content.size > LONG_NOTE);
  };
  follow(node);
  return {
    dom,
    contentDOM,
    update(next) {
      if (!next.sameMarkup(node)) return false;
      follow(next);
      return true;
    },
    ignoreMutation: ({ type, target }) => type === 'attributes' && target === dom,
  };
};
