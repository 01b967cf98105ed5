import { asInEditor, type BlockDefinition } from './definition';

export const horizontalRule: BlockDefinition = {
  spec: {
    group: 'block',
    parseDOM: [{ tag: 'hr' }],
    toDOM: () => ['hr'],
  },
  markdown: { tokens: { hr: { node: 'horizontal_rule' } }, write: () => '---' },
  html: {
    read: ({ name }, reader) => (name === 'hr' ? reader.create('horizontal_rule') : undefined),
    write: asInEditor,
  },
};
