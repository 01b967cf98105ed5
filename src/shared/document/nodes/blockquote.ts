import { indented } from '../markup/escaping';
import { asInEditor, type BlockDefinition } from './definition';

export const blockquote: BlockDefinition = {
  spec: {
    group: 'block',
    content: 'block+',
    defining: true,
    parseDOM: [{ tag: 'blockquote' }],
    toDOM: () => ['blockquote', 0],
  },
  markdown: {
    tokens: { blockquote: { block: 'blockquote' } },
    write: (node, writer) => indented(writer.blocks(node.children), '> ', '> '),
  },
  html: {
    read({ name, children }, reader) {
      if (name !== 'blockquote') return undefined;
      const blocks = reader.blocksIn(children);
      return blocks.length > 0 ? reader.create('blockquote', null, blocks) : [];
    },
    write: asInEditor,
  },
};
