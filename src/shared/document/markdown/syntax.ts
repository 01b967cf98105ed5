import MarkdownIt, { type StateCore } from 'markdown-it';
import markPlugin from 'markdown-it-mark';
import { MAX_ADDRESS_LENGTH, spaceOutAddresses } from '../../selection/address';
import { MAX_DEPTH, tooDeep } from '../limits';
import { hintRule, mayHoldAddress } from '../markup/hints';
import { nodeDefinitions } from '../nodes';
import { inlineTokensRule } from './inline-tokens';
import { verbatimPlugin } from './verbatim';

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

  tokenizer.core.ruler.before('inline', 'nesting', nestingRule);
  for (const { markdown } of Object.values(nodeDefinitions)) markdown.syntax?.(tokenizer);
  tokenizer.core.ruler.before('inline', 'hints', hintRule);
  tokenizer.core.ruler.push('inline_tokens', inlineTokensRule);
  return tokenizer;
}
