import { directionAttribute, statedDirection, withDirection } from '../markup/direction';
import { EMPTY_LINE } from '../markup/hints';
import { asInEditor, attrsInMeta, type BlockDefinition } from './definition';

export const paragraph: BlockDefinition = {
  spec: {
    group: 'block',
    content: 'inline*',
    attrs: { dir: directionAttribute },
    parseDOM: [{ tag: 'p', getAttrs: (element) => ({ dir: statedDirection(element) }) }],
    toDOM: (node) => ['p', withDirection(node), 0],
  },
  markdown: {
    tokens: { paragraph: { block: 'paragraph', getAttrs: attrsInMeta } },
    write: (node, writer) => writer.line(node, { whenEmpty: EMPTY_LINE }),
  },
  html: { read: null, write: asInEditor },
};
