import MarkdownIt, { type StateBlock, type StateCore, type StateInline, type Token } from 'markdown-it';

// Maths, footnotes, callouts and HTML have no nodes. They become `verbatim` tokens, whose content is their source.

const LONGEST_INLINE = 2_000;

export const inlineMaths = /\$\$[^$]+\$\$|\$(?![\s$])(?:\\.|[^\\$`\n])+(?<!\s)\$(?!\d)/;
const inlineForms = new RegExp(
  String.raw`^(?:${inlineMaths.source}|\[\^[^\s[\]\\]+\](?!\()|\^\[[^[\]\n]+(?<!\\)\](?!\())`,
);
const calloutSign = /^\[![\w-]+\](?!\()[+-]?/;
const footnoteOpening = /^\[\^[^\s[\]\\]+\]:/;

export const isLineBreakTag = (html: string) => /^<br ?\/?>$/i.test(html);

function inlineRule(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (!'$[^'.includes(src.charAt(pos))) return false;
  const rest = src.slice(pos, Math.min(posMax, pos + LONGEST_INLINE));
  const callout = pos === 0 ? calloutSign.exec(rest) : null;
  const [source] = callout ?? inlineForms.exec(rest) ?? [];
  // While a link's text is measured, a bracket that is taken here would count as a link within it.
  if (!source || (silent && source.startsWith('['))) return false;
  if (!silent)
    Object.assign(state.push('verbatim', '', 0), { content: source, info: callout ? 'callout' : '' });
  state.pos += source.length;
  return true;
}

const lineAt = (state: StateBlock, line: number) =>
  state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
const indentAt = (state: StateBlock, line: number) => (state.sCount[line] ?? 0) - state.blkIndent;

function pushBlock(state: StateBlock, start: number, end: number): Token {
  state.line = end;
  const content = state.getLines(start, end, state.blkIndent, false);
  return Object.assign(state.push('verbatim_block', '', 0), { content });
}

function mathsRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const opening = lineAt(state, start);
  if (indentAt(state, start) > 3 || !opening.startsWith('$$') || opening.includes('$$', 2)) return false;
  for (let line = start + 1; line < end && (state.isEmpty(line) || indentAt(state, line) >= 0); line++) {
    const text = lineAt(state, line).trimEnd();
    if (!text.includes('$$')) continue;
    if (text.endsWith('$$') && !silent) pushBlock(state, start, line + 1);
    return text.endsWith('$$');
  }
  return false;
}

/** A footnote's text goes on through the lines that are indented, and takes in the footnotes that follow at once. */
function footnoteRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (indentAt(state, start) > 3 || !footnoteOpening.test(lineAt(state, start))) return false;
  let last = start;
  for (let line = start + 1; line < end && !silent; line++) {
    if (state.isEmpty(line)) continue;
    const isNext = line === last + 1 && indentAt(state, line) >= 0;
    const runsOn = isNext && /^(?:\p{L}|\[\^)/u.test(lineAt(state, line));
    if (!runsOn && indentAt(state, line) < (isNext ? 1 : 4)) break;
    last = line;
  }
  if (!silent) pushBlock(state, start, last + 1);
  return true;
}

interface Definitions {
  references?: Record<string, unknown>;
  /** The definitions that some link has used. */
  used?: Set<unknown>;
}

/** The stock rule, which gives no token, so a definition that no link uses would vanish. */
function definitionRule() {
  const stock = new MarkdownIt('zero');
  stock.block.ruler.enableOnly(['reference']);
  const [define] = stock.block.ruler.getRules('');
  return (state: StateBlock, start: number, end: number, silent: boolean): boolean => {
    if (!lineAt(state, start).startsWith('[')) return false;
    const env = state.env as Definitions;
    const earlier = env.references ?? {};
    const found: Record<string, unknown> = (env.references = {});
    const isDefinition = define?.(state, start, end, silent) ?? false;
    env.references = earlier;
    for (const [label, definition] of Object.entries(found)) {
      pushBlock(state, start, state.line).meta = definition;
      if (label in earlier) continue;
      const get = () => {
        (env.used ??= new Set()).add(definition);
        return definition;
      };
      Object.defineProperty(earlier, label, { get });
    }
    return isDefinition;
  };
}

/** Each block becomes a paragraph. */
function blocksRule(state: StateCore): void {
  const isBlock = ({ type }: Token) => type === 'verbatim_block' || type === 'html_block';
  if (!state.tokens.some(isBlock)) return;
  const token = (type: string, more: Partial<Token> = {}) =>
    Object.assign(new state.Token(type, '', 0), more);
  state.tokens = state.tokens.flatMap((block) => {
    if (!isBlock(block)) return block;
    if ((state.env as Definitions).used?.has(block.meta)) return [];
    const content = block.content.trim();
    const inner = token(isLineBreakTag(content) ? 'hardbreak' : 'verbatim', { content });
    const children = content === '<br>' ? [] : [inner];
    return [token('paragraph_open'), token('inline', { children }), token('paragraph_close')];
  });
}

export function verbatimPlugin({ block, inline, core }: MarkdownIt): void {
  const interrupts = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
  block.ruler.before('reference', 'maths', mathsRule, interrupts);
  block.ruler.before('reference', 'footnote', footnoteRule, interrupts);
  block.ruler.at('reference', definitionRule());
  inline.ruler.before('link', 'verbatim', inlineRule);
  core.ruler.push('verbatim_blocks', blocksRule);
}
