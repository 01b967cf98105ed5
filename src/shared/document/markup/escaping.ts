import type { Node } from 'prosemirror-model';
import { asEntities } from './hints';

const inlineSigns =
  /[`*\\~[\]]|(?<![a-z\d])_|_(?![a-z\d])|=(?==)|(?<!\S)#(?=[\p{L}\p{N}_]|#*$)|<(?=[^\s<]|$)|&(?=#?\w+;)/giu;

export const escapeText = (text: string) => text.replace(inlineSigns, '\\$&').replace(/[\n\r]/g, asEntities);
export const escapeLabel = (text: string) => escapeText(text).replaceAll('$', '\\$');
/** To other apps a chip is ordinary Markdown, in which a tag would be live HTML. */
export const escapeBrackets = (text: string) =>
  text.replace(/[\\[\]|]|<(?=[a-z/!?])/gi, '\\$&').replace(/[\n\r]/g, ' ');

export function destination(url: string, title: unknown): string {
  const escape = (text: string, special: RegExp) =>
    text.replace(special, '\\$&').replace(/&(?=#?\w+;)/g, '\\&');
  const escaped = escape(url, /[\\<>]/g).replace(/[\n\r]/g, encodeURIComponent);
  const quoted =
    typeof title === 'string' && title ? ` "${escape(title, /["\\]/g).replace(/[\n\r]/g, asEntities)}"` : '';
  return `(${/[\s()\p{Cc}]|^$/u.test(url) ? `<${escaped}>` : escaped}${quoted})`;
}

export function longestRun(text: string, pattern: RegExp): number {
  return (text.match(pattern) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

export function indented(markdown: string, first: string, rest: string): string {
  return markdown
    .split('\n')
    .map((line, index) => (index === 0 ? first + line : line ? rest + line : rest.trimEnd()))
    .join('\n');
}

/** Whether a node is Markdown that is written out just as it stands. */
export const isVerbatim = ({ marks }: Node) => marks.some(({ type }) => type.name === 'verbatim');
