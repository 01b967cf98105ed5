import type { Element } from 'domhandler';
import type { Mark, MarkType } from 'prosemirror-model';
import type { Style } from '../markup/elements';
import { markTypes } from '../schema';

const markTags = new Map(
  Object.entries({
    'b strong': markTypes.strong,
    'i em cite': markTypes.em,
    's del strike': markTypes.strike,
    mark: markTypes.highlight,
    sup: markTypes.sup,
    sub: markTypes.sub,
    'code kbd samp tt': markTypes.code,
  }).flatMap(([tags, type]) => tags.split(' ').map((tag) => [tag, type] as const)),
);

/** A strong colour behind some words, as a highlighter leaves, and not a page's white, grey or pale tint. */
function isHighlighterColour(colour: string): boolean {
  if (['yellow', 'lime', 'aqua', 'cyan', 'pink', 'fuchsia', 'orange'].includes(colour)) return true;
  const hex = /^#(..)(..)(..)$/
    .exec(colour)
    ?.slice(1)
    .map((pair) => parseInt(pair, 16));
  const channels = hex ?? /^rgb\((\d+), ?(\d+), ?(\d+)\)/.exec(colour)?.slice(1).map(Number) ?? [0];
  return Math.max(...channels) > 200 && Math.max(...channels) - Math.min(...channels) > 60;
}

/** The marks within an element. A style overrules its tag: Google Docs wraps all it copies in a `b` of normal weight. */
export function marksWithin(element: Element, style: Style, outer: readonly Mark[]): readonly Mark[] {
  let marks = outer;
  const set = (type: MarkType, isOn: boolean | undefined) => {
    if (isOn !== undefined) marks = isOn ? type.create().addToSet(marks) : type.removeFromSet(marks);
  };
  const { name, attribs } = element;
  const tagged = markTags.get(name);
  if (tagged) set(tagged, true);
  const { 'font-weight': weight, 'font-style': slant, 'font-family': family = '' } = style;
  if (weight && weight !== 'inherit')
    set(markTypes.strong, weight.startsWith('bold') || parseInt(weight) >= 600);
  if (slant && slant !== 'inherit') set(markTypes.em, slant !== 'normal');
  if (name === 'span' || name === 'font') {
    if ((style['text-decoration'] ?? style['text-decoration-line'])?.includes('line-through'))
      set(markTypes.strike, true);
    if (
      style['-evernote-highlight'] === 'true' ||
      '--en-highlight' in style ||
      isHighlighterColour(style['background-color'] ?? style.background ?? '')
    )
      set(markTypes.highlight, true);
    if (style['vertical-align'] === 'super') set(markTypes.sup, true);
    if (style['vertical-align'] === 'sub') set(markTypes.sub, true);
    if (/monospace|courier|consolas/.test(family)) set(markTypes.code, true);
  }
  const href = name === 'a' ? (attribs.href ?? attribs['data-href'])?.trim() : undefined;
  return href ? markTypes.link.create({ href }).addToSet(marks) : marks;
}
