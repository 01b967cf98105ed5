import type { StateInline } from 'markdown-it';
import { isImageName } from '../../files/attachments';
import { isWebAddress } from '../../web/template';
import { destination, escapeLabel } from '../markup/escaping';
import { LONGEST_CHIP, targetedChipRule, wikiLink } from './chip';
import type { InlineDefinition } from './definition';

/** `![[picture.png]]`, as Obsidian embeds a file. Anything but a picture becomes a link. */
function embedRule(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('![[', state.pos)) return false;
  const rest = state.src.slice(state.pos + 1, Math.min(state.posMax, state.pos + LONGEST_CHIP));
  const [whole, inside = ''] = wikiLink.exec(rest) ?? [];
  if (!whole || !inside.trim()) return false;
  const [file = '', ...captions] = inside.split('|').map((part) => part.trim());
  state.pos++;
  if (!isImageName(file)) return targetedChipRule(state, silent);
  if (!silent) {
    const image = state.push('image', 'img', 0);
    image.attrSet('src', file);
    image.content = captions.filter((caption) => !/^\d+(?:x\d+)?$/.test(caption)).join(' ');
  }
  state.pos += whole.length;
  return true;
}

/** Written as its description, since an `img` would be fetched, which tells its server that the note was read. */
export const image: InlineDefinition = {
  spec: {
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
  },
  markdown: {
    tokens: {
      image: {
        node: 'image',
        getAttrs: (token) => ({
          src: token.attrGet('src'),
          alt: token.content,
          title: token.attrGet('title'),
        }),
      },
    },
    syntax: ({ inline }) => inline.ruler.before('link', 'embed', embedRule),
    write: ({ attrs }) =>
      `![${escapeLabel(attrs.alt as string)}]${destination(attrs.src as string, attrs.title)}`,
  },
  html: {
    read({ name, attribs: { src, alt = '', title, 'aria-roledescription': role } }, reader) {
      // Google Docs draws a task's box as a picture.
      return name === 'img' && src && role !== 'checkbox'
        ? reader.create('image', { src, alt, title })
        : undefined;
    },
    write({ attrs }, page) {
      const { src, alt, title } = attrs as { src: string; alt: string; title: string | null };
      const address = src.startsWith('data:image/') ? src : page.addressOfFile(src, alt, true);
      if (address) return ['img', { src: address, alt, title }];
      // Showing it would tell its server that the page was read.
      return ['a', { href: isWebAddress(src) ? src : null }, alt || src];
    },
  },
};
