import MarkdownIt, { type StateCore, type StateInline } from 'markdown-it';
import markPlugin from 'markdown-it-mark';
import { isMoment } from '../../calendar/moment';
import { isImageName } from '../../files/attachments';
import { MAX_ADDRESS_LENGTH, spaceOutAddresses } from '../../selection/address';
import { bareTag, isBareTag, isTagLabel, MAX_TAG_LENGTH } from '../../text/tag-labels';
import { MAX_DEPTH, tooDeep } from '../limits';
import type { Dialect } from './dialect';
import { hintRule, mayHoldAddress } from './hints';
import { inlineTokensRule } from './inline-tokens';
import { verbatimPlugin } from './verbatim';

const bracketedTag = /^#\[((?:\\.|[^\\\]\n])+)\](?![([])/;
const closedTag = /^#([^\s#][^#\n]*[^\s#])#(?![\p{L}\p{N}])/u;
const noteLink = /^\[\[((?:\\.|[^\\[\]\n])+)\]\](?!\()/;
const dateChip = /^@\[((?:\\.|[^\\\]\n])+)\]\(([\dT:-]+)\)/;

const LONGEST_CHIP = 1_200;

const unescape = (text = '') => text.replace(/\\(.)/g, '$1');

/** `#tag` after a space, or `#[any text]` anywhere. */
function tagRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '#') return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + 2 * MAX_TAG_LENGTH + 4));
  const isApart = !/\S/.test(state.src.charAt(state.pos - 1));
  const mayBeClosed = isApart && (state.env as Dialect).closesTags;
  const bracketed = bracketedTag.exec(rest) ?? (mayBeClosed ? closedTag.exec(rest) : null);
  const match = bracketed ?? (isApart ? bareTag.exec(rest) : null);
  const label = unescape(match?.[1]);
  if (!match || !label || !isTagLabel(label) || (!bracketed && !isBareTag(label))) return false;
  if (!silent) state.push('chip', '', 0).meta = { kind: 'tag', label };
  state.pos += match[0].length;
  return true;
}

/** `[[A note's title]]`, and `@[next Friday](2026-12-25)`. */
function targetedChipRule(state: StateInline, silent: boolean): boolean {
  if (!/^(?:\[\[|@\[)/.test(state.src.slice(state.pos, state.pos + 2))) return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + LONGEST_CHIP));
  const [whole, label, target] = noteLink.exec(rest) ?? dateChip.exec(rest) ?? [];
  if (!whole || !label?.trim() || (target !== undefined && !isMoment(target))) return false;
  const [, title, alias] = /^((?:\\.|[^\\|])+)\|(.*\S.*)$/.exec(label) ?? [];
  const link = alias
    ? { label: unescape(alias), target: `title:${unescape(title).trim()}` }
    : { label: unescape(label) };
  if (!silent)
    state.push('chip', '', 0).meta = target
      ? { kind: 'date', label: unescape(label), target }
      : { kind: 'note', ...link };
  state.pos += whole.length;
  return true;
}

/** `![[picture.png]]`, as Obsidian embeds a file. Anything but a picture becomes a link. */
function embedRule(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('![[', state.pos)) return false;
  const rest = state.src.slice(state.pos + 1, Math.min(state.posMax, state.pos + LONGEST_CHIP));
  const [whole, inside = ''] = noteLink.exec(rest) ?? [];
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

/** Moves a leading `[ ]` or `[x]` from an item's text to the item. */
function taskRule({ tokens }: StateCore): void {
  tokens.forEach((item, index) => {
    const inline = tokens[index + 2];
    if (item.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open' || !inline) return;
    const box = /^\[([ xX])\](?:\s+|$)/.exec(inline.content);
    if (!box) return;
    item.meta = { checked: box[1] !== ' ' };
    inline.content = inline.content.slice(box[0].length);
  });
}

/** The tokenizer would drop what lies too deep. */
function nestingRule({ tokens }: StateCore): void {
  if (tokens.some((token) => token.level > MAX_DEPTH)) throw tooDeep();
}

/** Markdown-it has its own, older linkify-it, whose types ours hides. */
interface Linkifier {
  set(options: object): void;
  pretest(text: string): boolean;
  match(text: string): unknown;
  matchAtStart(text: string): unknown;
}

/** A bare address needs its scheme, and ends where it would in a selection. */
function limitLinkifier(linkifier: Linkifier): void {
  linkifier.set({ fuzzyLink: false, fuzzyEmail: false });
  // Its own first test is a huge pattern, which takes a third of the time of parsing.
  linkifier.pretest = (text) => mayHoldAddress.test(text);
  for (const name of ['match', 'matchAtStart'] as const) {
    const find = linkifier[name].bind(linkifier);
    const reach = name === 'match' ? Infinity : MAX_ADDRESS_LENGTH;
    linkifier[name] = (text) => find(spaceOutAddresses(text.slice(0, reach)));
  }
}

/** CommonMark with GFM's tables, tasks and strikethrough, `==highlights==` and chips. The rest stays as written. */
export function createTokenizer(): MarkdownIt {
  const tokenizer = new MarkdownIt({ html: true, linkify: true }).use(markPlugin).use(verbatimPlugin);
  Object.assign(tokenizer.options, { maxNesting: MAX_DEPTH + 3 });
  limitLinkifier(tokenizer.linkify as Linkifier);
  // Addresses are kept as written. They are vetted when they are drawn or opened.
  tokenizer.validateLink = () => true;
  tokenizer.normalizeLink = tokenizer.normalizeLinkText = (url) => url;
  tokenizer.inline.ruler.before('link', 'tag', tagRule);
  tokenizer.inline.ruler.before('link', 'chip', targetedChipRule);
  tokenizer.inline.ruler.before('link', 'embed', embedRule);
  tokenizer.core.ruler.before('inline', 'nesting', nestingRule);
  tokenizer.core.ruler.before('inline', 'tasks', taskRule);
  tokenizer.core.ruler.before('inline', 'hints', hintRule);
  tokenizer.core.ruler.push('inline_tokens', inlineTokensRule);
  return tokenizer;
}
