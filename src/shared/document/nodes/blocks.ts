import type { NodeSpec } from 'prosemirror-model';

const headingLevels = [1, 2, 3, 4, 5, 6];

function validateLevel(level: unknown): void {
  if (!headingLevels.includes(level as number)) throw new RangeError(`No heading has level ${String(level)}`);
}

export const paragraph: NodeSpec = {
  group: 'block',
  content: 'inline*',
  parseDOM: [{ tag: 'p' }],
  toDOM: () => ['p', 0],
};

export const heading: NodeSpec = {
  group: 'block',
  content: 'inline*',
  defining: true,
  attrs: { level: { default: 1, validate: validateLevel } },
  parseDOM: headingLevels.map((level) => ({ tag: `h${level}`, attrs: { level } })),
  toDOM: (node) => [`h${node.attrs.level as number}`, 0],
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
