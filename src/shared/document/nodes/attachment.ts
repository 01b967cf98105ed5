import { parseAttachment } from '../../files/attachments';
import { destination, escapeLabel } from '../markup/escaping';
import { attrsInMeta, type InlineDefinition } from './definition';

/** A stored file that is not shown as a picture. */
export const attachment: InlineDefinition = {
  spec: {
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
  },
  markdown: {
    // Only the whole line tells a file's link from any other. See `markdown/inline-tokens.ts`.
    tokens: { attachment: { node: 'attachment', getAttrs: attrsInMeta } },
    write: ({ attrs }, { outerLink }) =>
      `[${escapeLabel(attrs.name as string)}]${destination(attrs.src as string, null)}${outerLink}`,
  },
  html: {
    // Other apps write a file as a link, which importers turn into this once they have found the file.
    read: null,
    write({ attrs }, page) {
      const { src, name } = attrs as { src: string; name: string };
      return ['a', { class: 'chip', download: name, href: page.addressOfFile(src, name, false) }, name];
    },
  },
};
