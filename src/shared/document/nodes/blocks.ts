import type { Node, NodeSpec } from 'prosemirror-model';

const headingLevels = [1, 2, 3, 4, 5, 6];

function validateLevel(level: unknown): void {
  if (!headingLevels.includes(level as number)) throw new RangeError(`No heading has level ${String(level)}`);
}

export type Direction = 'ltr' | 'rtl';

/** Without one, a paragraph runs the way that its first letter does. */
const dir = { default: null, validate: 'string|null' };
const directionOf = ({ dir: stated }: { dir: string }) =>
  stated === 'ltr' || stated === 'rtl' ? stated : null;
const withDirection = (node: Node) => ({ dir: directionOf(node.attrs as { dir: string }) ?? 'auto' });

export const paragraph: NodeSpec = {
  group: 'block',
  content: 'inline*',
  attrs: { dir },
  parseDOM: [{ tag: 'p', getAttrs: (element) => ({ dir: directionOf(element) }) }],
  toDOM: (node) => ['p', withDirection(node), 0],
};

export const heading: NodeSpec = {
  group: 'block',
  content: 'inline*',
  defining: true,
  attrs: { level: { default: 1, validate: validateLevel }, dir },
  parseDOM: headingLevels.map((level) => ({
    tag: `h${level}`,
    getAttrs: (element) => ({ level, dir: directionOf(element) }),
  })),
  toDOM: (node) => [`h${node.attrs.level as number}`, withDirection(node), 0],
};

export const blockquote: NodeSpec = {
  group: 'block',
  content: 'block+',
  defining: true,
  parseDOM: [{ tag: 'blockquote' }],
  toDOM: () => ['blockquote', 0],
};

export const codeBlock: NodeSpec = {
  group: 'block',
  content: 'text*',
  marks: '',
  code: true,
  defining: true,
  attrs: { language: { default: '', validate: 'string' } },
  parseDOM: [
    {
      tag: 'pre',
      preserveWhitespace: 'full',
      getAttrs: (element) => ({ language: element.getAttribute('data-language') ?? '' }),
    },
  ],
  toDOM: (node) => [
    'pre',
    { 'data-language': (node.attrs.language as string) || null, spellcheck: 'false' },
    ['code', 0],
  ],
};

export const horizontalRule: NodeSpec = {
  group: 'block',
  parseDOM: [{ tag: 'hr' }],
  toDOM: () => ['hr'],
};
