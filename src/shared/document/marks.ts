import type { MarkSpec } from 'prosemirror-model';
import { openability } from '../web/openable';

export const link: MarkSpec = {
  inclusive: false,
  attrs: { href: { validate: 'string' }, title: { default: null, validate: 'string|null' } },
  parseDOM: [
    {
      tag: 'a[href], a[data-href]',
      getAttrs: (element) => ({ href: element.getAttribute('href') ?? element.getAttribute('data-href') }),
    },
  ],
  // An address that must not be opened is kept, but never becomes a live link, here or where it is pasted.
  toDOM: (mark) => {
    const href = mark.attrs.href as string;
    return ['a', { [openability(href) === 'never' ? 'data-href' : 'href']: href, title: href }, 0];
  },
};

export const strong: MarkSpec = {
  parseDOM: [{ tag: 'strong, b' }],
  toDOM: () => ['strong', 0],
};

export const em: MarkSpec = {
  parseDOM: [{ tag: 'em, i' }],
  toDOM: () => ['em', 0],
};

export const strike: MarkSpec = {
  parseDOM: [{ tag: 's' }],
  toDOM: () => ['s', 0],
};

export const highlight: MarkSpec = {
  parseDOM: [{ tag: 'mark' }],
  toDOM: () => ['mark', 0],
};

export const code: MarkSpec = {
  code: true,
  parseDOM: [{ tag: 'code' }],
  toDOM: () => ['code', { spellcheck: 'false' }, 0],
};

/** Markdown that the editor has no node for, such as maths or HTML. It is text like any other, but is exported unescaped. */
export const verbatim: MarkSpec = {
  inclusive: false,
  parseDOM: [{ tag: 'span[data-verbatim]' }],
  toDOM: () => ['span', { 'data-verbatim': '', spellcheck: 'false' }, 0],
};

const shifted = (tag: 'sup' | 'sub'): MarkSpec => ({
  excludes: 'sup sub',
  inclusive: false,
  parseDOM: [{ tag }],
  toDOM: () => [tag, 0],
});

/** Nothing types these, but pasted text would lose its meaning without them. */
export const [sup, sub] = [shifted('sup'), shifted('sub')];
