import type { StateCore, Token } from 'markdown-it';
import { parseAttachment } from '../../files/attachments';
import type { Chip } from '../nodes/chip';
import type { Dialect } from '../markup/dialect';
import { SEPARATOR, takeOuterLink } from '../markup/hints';
import { isLineBreakTag } from './verbatim';

const markTag = /^<(\/?)(strong|em|del|mark|sup|sub|code)>$/;

/** A pair of bare tags for a mark is that mark. Markdown's own signs do not work beside every character. */
function pairTags(tokens: Token[]): void {
  const open = new Map<string, Token>();
  for (const token of tokens) {
    const [, slash, tag] = (token.type === 'html_inline' && markTag.exec(token.content)) || [];
    if (!tag) continue;
    const opening = open.get(tag);
    if (!slash) open.set(tag, token);
    else if (opening) {
      const name = tag === 'del' ? 's' : tag;
      [opening.type, token.type] = [`${name}_open`, `${name}_close`];
      open.delete(tag);
    }
  }
}

function textOf({ type, content, children, meta }: Token): string {
  if (type === 'chip') return `${(meta as Chip).kind === 'tag' ? '#' : ''}${(meta as Chip).label}`;
  return type.endsWith('break') ? ' ' : (children?.map(textOf).join('') ?? content);
}

const isAnnotation = ({ content }: Token, before: Token | undefined) =>
  /^<!-- ?\{".*\} ?-->$/.test(content) && ['image', 'link_close', 'taken'].includes(before?.type ?? '');

function readLine(state: StateCore, tokens: Token[]): Token[] {
  const {
    keepsLines,
    annotatesFiles,
    isAttachment = (href) => parseAttachment(href) !== undefined,
  } = state.env as Dialect;
  const make = (type: string, more: Partial<Token> = {}) => Object.assign(new state.Token(type, '', 0), more);
  const verbatim = (source: string) => [
    make('verbatim_open'),
    ...source.split(/(\n)/).map((content) => make(content === '\n' ? 'hardbreak' : 'text', { content })),
    make('verbatim_close'),
  ];
  // A callout's first line is its title.
  const isCallout = tokens[0]?.info === 'callout';
  pairTags(tokens);

  /** An attachment or a chip, within the link that a comment after it gives. */
  const linked = (atom: Token, next: Token | undefined) => {
    const attrs = next?.type === 'html_inline' && takeOuterLink(next.content, state.md.utils.unescapeAll);
    if (!attrs) return atom;
    next.type = 'taken';
    return [make('link_open', { attrs }), atom, make('link_close')];
  };

  return tokens.flatMap((token, index) => {
    switch (token.type) {
      case 'softbreak':
        return isCallout ? verbatim('\n') : keepsLines ? make('hardbreak') : token;
      case 'html_inline':
        if (token.content === SEPARATOR || (annotatesFiles && isAnnotation(token, tokens[index - 1])))
          return [];
        return isLineBreakTag(token.content) ? make('hardbreak') : verbatim(token.content);
      case 'verbatim':
        return verbatim(token.content);
      case 'image':
        return Object.assign(token, { content: textOf(token) });
      case 'link_open': {
        const [href, inner, closing] = [token.attrGet('href') ?? '', tokens[index + 1], tokens[index + 2]];
        // With no text, a link would have nothing to stand on.
        if (inner?.type === 'link_close') return [token, make('text', { content: href })];
        if (inner?.type !== 'text' || closing?.type !== 'link_close' || !isAttachment(href, inner.content))
          return token;
        inner.type = closing.type = 'taken';
        return linked(make('attachment', { meta: { src: href, name: inner.content } }), tokens[index + 3]);
      }
      case 'chip':
        return linked(token, tokens[index + 1]);
      case 'taken':
        return [];
      default:
        return token;
    }
  });
}

/** Puts each line's tokens in the terms of the schema. */
export function inlineTokensRule(state: StateCore): void {
  for (const line of state.tokens) {
    if (line.children?.some(({ type }) => type !== 'text')) line.children = readLine(state, line.children);
  }
}
