import type MarkdownIt from 'markdown-it';
import type { StateCore, Token } from 'markdown-it';

// What Markdown cannot say of a line or a cell, an export says in a comment at its end, which other apps do not show.

export type Hints = Partial<
  Record<'dir' | 'links' | 'cell' | 'align' | 'colspan' | 'rowspan' | 'colwidth', string>
>;

export const EMPTY_LINE = '<br>';
export const NEXT_PARAGRAPH = '<br><!--gloss-->';
/** An empty comment, which separates two things that Markdown would otherwise read as one. */
export const SEPARATOR = '<!---->';

export const mayHoldAddress = /\/\/\S|mailto:/i;

const closingHints = /(?:^| )<!--gloss((?: \w+=[\w,]+)+)-->$/;

export function withHints(markdown: string, hints: Hints): string {
  const pairs = Object.entries(hints).flatMap(([name, value]) => (value ? ` ${name}=${value}` : []));
  return pairs.length > 0 ? `${markdown}${markdown && ' '}<!--gloss${pairs.join('')}-->` : markdown;
}

export const asEntities = (text: string) => text.replace(/[^]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Markdown has no link within a link, so one over an attachment or a link to a note follows it as a comment. */
export function outerLinkHint(href: string, title: string | null): string {
  const quoted = (text: string) => `"${text.replace(/[\\&"<>|`$[\]\n\r]/g, asEntities)}"`;
  return `<!--gloss link=${quoted(href)}${title ? ` title=${quoted(title)}` : ''}-->`;
}

export function takeOuterLink(
  html: string,
  unescape: (text: string) => string,
): [string, string][] | undefined {
  const found = /^<!--gloss link="(?<href>[^"]*)"(?: title="(?<title>[^"]*)")?-->$/.exec(html)?.groups;
  return (
    found &&
    Object.entries<string | undefined>(found).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, unescape(value)]],
    )
  );
}

function takeHints(markdown: string): [markdown: string, hints: Hints] {
  const found = markdown.endsWith('-->') ? closingHints.exec(markdown) : null;
  if (!found) return [markdown, {}];
  const pairs = (found[1] ?? '').trim().split(' ');
  return [markdown.slice(0, found.index), Object.fromEntries(pairs.map((pair) => pair.split('='))) as Hints];
}

function applyToLine(state: StateCore, opening: Token, inline: Token): void {
  const [markdown, { dir, links }] = takeHints(inline.content);
  inline.content = markdown === EMPTY_LINE && opening.type === 'paragraph_open' ? '' : markdown;
  if (dir === 'ltr' || dir === 'rtl') opening.meta = { dir };
  if (links !== 'none') return;
  const options = { ...state.md.options, linkify: false };
  const unlinking = Object.assign(Object.create(state.md) as MarkdownIt, { options });
  state.md.inline.parse(inline.content, unlinking, state.env, (inline.children ??= []));
  inline.content = '';
}

const spanOf = (hint = '') => Math.min(100, parseInt(hint) || 1);

/** A cell holds text in Markdown, and paragraphs in a note. */
function cellTokens(state: StateCore, opening: Token, markdown: string): Token[] {
  const [rest, found] = takeHints(markdown);
  const [content, hints]: [string, Hints] = found.cell ? [rest, found] : [markdown, {}];
  if (hints.cell === 'none' && !content) return [];
  const tag = hints.cell === 'th' || hints.cell === 'td' ? hints.cell : opening.tag;
  const align = hints.align ?? opening.attrGet('style')?.replace('text-align:', '') ?? 'none';
  const cell = new state.Token(`${tag}_open`, tag, 1);
  cell.meta = {
    align: align === 'none' ? null : align,
    colspan: spanOf(hints.colspan),
    rowspan: spanOf(hints.rowspan),
    colwidth: hints.colwidth?.split(',').map((width) => parseInt(width) || 0) ?? null,
  };
  const paragraphs = content
    .split(NEXT_PARAGRAPH)
    .flatMap((line) => [
      new state.Token('paragraph_open', 'p', 1),
      Object.assign(new state.Token('inline', '', 0), { content: line, children: [] }),
      new state.Token('paragraph_close', 'p', -1),
    ]);
  return [cell, ...paragraphs, new state.Token(`${tag}_close`, tag, -1)];
}

const opensCell = (token: Token | undefined) => token?.type === 'th_open' || token?.type === 'td_open';

export function hintRule(state: StateCore): void {
  if (state.tokens.some(opensCell)) {
    state.tokens = state.tokens.flatMap((token, index, tokens) => {
      if (opensCell(token)) return cellTokens(state, token, tokens[index + 1]?.content ?? '');
      return opensCell(tokens[index - 1]) || opensCell(tokens[index - 2]) ? [] : token;
    });
  }
  state.tokens.forEach((token, index, tokens) => {
    const opening = tokens[index - 1];
    if (token.type === 'inline' && opening) applyToLine(state, opening, token);
  });
}
