import MarkdownIt, { type StateCore, type StateInline } from 'markdown-it';
import markPlugin from 'markdown-it-mark';
import { isMoment } from '../../calendar/moment';
import { MAX_ADDRESS_LENGTH, spaceOutAddresses } from '../../selection/address';
import { MAX_DEPTH, tooDeep } from '../limits';
import { bareTag, isBareTag, isTagLabel, MAX_TAG_LENGTH } from '../tags';

const bracketedTag = /^#\[((?:\\.|[^\\\]\n])+)\](?![([])/;
const noteLink = /^\[\[((?:\\.|[^\\[\]\n])+)\]\](?!\()/;
const dateChip = /^@\[((?:\\.|[^\\\]\n])+)\]\(([\dT:-]+)\)/;

const LONGEST_CHIP = 1_200;

const unescape = (text = '') => text.replace(/\\(.)/g, '$1');

/** `#tag` after a space, or `#[any text]` anywhere. */
function tagRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '#') return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + 2 * MAX_TAG_LENGTH + 4));
  const bracketed = bracketedTag.exec(rest);
  const match = bracketed ?? (/\S/.test(state.src.charAt(state.pos - 1)) ? null : bareTag.exec(rest));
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

/** `<sup>` and `<sub>`, for which Markdown has nothing of its own. */
function shiftRule(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('<su', state.pos)) return false;
  const { pos, posMax } = state;
  const [whole, tag = ''] =
    /^<(su[pb])>[^<]+<\/\1>/.exec(state.src.slice(pos, Math.min(posMax, pos + LONGEST_CHIP))) ?? [];
  if (!whole) return false;
  if (!silent) {
    state.push(`${tag}_open`, tag, 1);
    state.md.inline.tokenize(
      Object.assign(state, { pos: pos + '<sup>'.length, posMax: pos + whole.length - '</sup>'.length }),
    );
    state.push(`${tag}_close`, tag, -1);
  }
  Object.assign(state, { pos: pos + whole.length, posMax });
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

/** A cell holds text in Markdown, and paragraphs in a note. */
function cellRule(state: StateCore): void {
  state.tokens = state.tokens.flatMap((token) => {
    if (/^t[hd]_open$/.test(token.type)) return [token, new state.Token('paragraph_open', 'p', 1)];
    if (/^t[hd]_close$/.test(token.type)) return [new state.Token('paragraph_close', 'p', -1), token];
    return [token];
  });
}

/** The tokenizer would drop what lies too deep. */
function nestingRule({ tokens }: StateCore): void {
  if (tokens.some((token) => token.level > MAX_DEPTH)) throw tooDeep();
}

/** Markdown-it has its own, older linkify-it, whose types ours hides. */
interface Linkifier {
  set(options: object): void;
  match(text: string): unknown;
  matchAtStart(text: string): unknown;
}

/** A bare address needs its scheme, and ends where it would in a selection. */
function limitLinkifier(linkifier: Linkifier): void {
  linkifier.set({ fuzzyLink: false, fuzzyEmail: false });
  for (const name of ['match', 'matchAtStart'] as const) {
    const find = linkifier[name].bind(linkifier);
    const reach = name === 'match' ? Infinity : MAX_ADDRESS_LENGTH;
    linkifier[name] = (text) => find(spaceOutAddresses(text.slice(0, reach)));
  }
}

/** CommonMark with GFM's tables, tasks and strikethrough, `==highlights==` and chips. Other HTML stays text. */
export function createTokenizer(): MarkdownIt {
  const tokenizer = new MarkdownIt({ html: false, linkify: true }).use(markPlugin);
  Object.assign(tokenizer.options, { maxNesting: MAX_DEPTH + 3 });
  limitLinkifier(tokenizer.linkify as Linkifier);
  // Addresses are kept as written. They are vetted when they are drawn or opened.
  tokenizer.validateLink = () => true;
  tokenizer.normalizeLink = tokenizer.normalizeLinkText = (url) => url;
  tokenizer.inline.ruler.before('link', 'tag', tagRule);
  tokenizer.inline.ruler.before('link', 'chip', targetedChipRule);
  tokenizer.inline.ruler.before('link', 'shift', shiftRule);
  tokenizer.core.ruler.before('inline', 'nesting', nestingRule);
  tokenizer.core.ruler.before('inline', 'tasks', taskRule);
  tokenizer.core.ruler.push('cells', cellRule);
  return tokenizer;
}
