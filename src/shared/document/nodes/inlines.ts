import type { NodeSpec } from 'prosemirror-model';
import { parseAttachment } from '../../files/attachments';

export const hardBreak: NodeSpec = {
  group: 'inline',
  inline: true,
  selectable: false,
  linebreakReplacement: true,
  leafText: () => '\n',
  parseDOM: [{ tag: 'br' }],
  toDOM: () => ['br'],
};

/** Written as its description, since an `img` would be fetched, which tells its server that the note was read. */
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
      tag: 'span[data-image]',
      getAttrs: ({ dataset, textContent }) => ({
        src: dataset.image,
        alt: textContent,
        title: dataset.title,
      }),
    },
  ],
  toDOM: ({ attrs }) => [
    'span',
    { 'data-image': attrs.src as string, 'data-title': attrs.title as string | null },
    attrs.alt as string,
  ],
};

/** A stored file that is not shown as a picture. */
export const attachment: NodeSpec = {
  group: 'inline',
  inline: true,
  draggable: true,
  attrs: {
    src: { validate: 'string' },
    name: { validate: 'string' },
    size: { default: 0, validate: 'number' },
  },
  leafText: (node) => node.attrs.name as string,
  parseDOM: [
    {
      tag: 'span[data-attachment]',
      getAttrs: ({ dataset: { attachment: src = '', size }, textContent: name }) =>
        parseAttachment(src) !== undefined && { src, name, size: Number(size) || 0 },
    },
  ],
  toDOM: ({ attrs }) => [
    'span',
    { 'data-attachment': attrs.src as string, 'data-size': attrs.size as number },
    attrs.name as string,
  ],
};
