import type { Node } from 'prosemirror-model';
import { isVerbatim } from '../markup/escaping';
import { asInEditor, type InlineDefinition } from './definition';

export const isBreak = (node: Node | undefined) => node?.type.name === 'hard_break';

export const hardBreak: InlineDefinition = {
  spec: {
    group: 'inline',
    inline: true,
    selectable: false,
    linebreakReplacement: true,
    leafText: () => '\n',
    parseDOM: [{ tag: 'br' }],
    toDOM: () => ['br'],
  },
  markdown: {
    tokens: { hardbreak: { node: 'hard_break' } },
    write(node, { nodes, index, isOneLine, isCareful }) {
      // Alone, `<br>` stands for an empty line.
      if (nodes.length === 1) return '<br />';
      const endsBlock = nodes.findLastIndex((other) => !isBreak(other)) < index;
      if (isOneLine || isCareful || endsBlock) return '<br>';
      return isVerbatim(node) ? '\n' : '\\\n';
    },
  },
  html: { read: null, write: asInEditor },
};
