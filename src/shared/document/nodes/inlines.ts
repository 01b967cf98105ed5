import type { NodeSpec } from 'prosemirror-model';

export const hardBreak: NodeSpec = {
  group: 'inline',
  inline: true,
  selectable: false,
  linebreakReplacement: true,
  leafText: () => '\n',
  parseDOM: [{ tag: 'br' }],
  toDOM: () => ['br'],
};

/** Drawn as its description and never fetched, since loading a remote image tells its server that the note was read. */
export const image: NodeSpec = {
  group: 'inline',
  inline: true,
  draggable: true,
  attrs: {
    src: { validate: 'string' },
    alt: { default: '', validate: 'string' },
    title: { default: null, validate: 'string|null' },
  },
  leafText: (node) => node.attrs.alt as string,
  parseDOM: [
    {
      tag: 'img[src]',
      getAttrs: (element) => ({
        src: element.getAttribute('src'),
        alt: element.getAttribute('alt') ?? '',
        title: element.getAttribute('title'),
      }),
    },
    {
      tag: 'span[data-image]',
      getAttrs: (element) => ({ src: element.getAttribute('data-image'), alt: element.textContent }),
    },
  ],
  toDOM: ({ attrs }) => [
    'span',
    { 'data-image': attrs.src as string, title: attrs.src as string },
    attrs.alt as string,
  ],
};
