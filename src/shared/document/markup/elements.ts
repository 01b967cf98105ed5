import type { AnyNode, Element } from 'domhandler';
import type { Node } from 'prosemirror-model';

export type Style = Partial<Record<string, string>>;

export function styleOf({ attribs }: Element): Style {
  const declarations = (attribs.style ?? '').toLowerCase().matchAll(/([\w-]+)\s*:\s*([^;]*)/g);
  return Object.fromEntries(Array.from(declarations, ([, name = '', value = '']) => [name, value.trim()]));
}

const unseenTags = new Set(
  'head title script style template noscript xml svg select object iframe'.split(' '),
);

export function isUnseen({ name, attribs }: Element, style: Style): boolean {
  return (
    unseenTags.has(name) || 'hidden' in attribs || style.display === 'none' || style['mso-list'] === 'ignore'
  );
}

export const blockTags = new Set(
  'p div section article header footer main aside nav figure figcaption address details summary dl dt dd li center form fieldset caption tr td th'.split(
    ' ',
  ),
);

/** Every line within some blocks, as a paragraph. */
export function asParagraphs(blocks: readonly Node[]): Node[] {
  return blocks.flatMap((block) =>
    block.isTextblock
      ? block.type.schema.node('paragraph', block.attrs, block.content)
      : asParagraphs(block.children),
  );
}

// The nodes' files load with the editor, so these few helpers stand in for the HTML parser's own.
export const isElement = (node: AnyNode): node is Element => 'attribs' in node;

export function textIn(node: AnyNode): string {
  if (node.nodeType === 3) return node.data;
  return 'children' in node ? node.children.map(textIn).join('') : '';
}

export function elementsNamed(name: string, { children }: Element): Element[] {
  return children
    .filter(isElement)
    .flatMap((child) => [...(child.name === name ? [child] : []), ...elementsNamed(name, child)]);
}
