import type { Token } from 'markdown-it';
import { MarkdownParser } from 'prosemirror-markdown';
import type { Attrs, Node } from 'prosemirror-model';
import { schema } from '../schema';
import type { Dialect } from './dialect';
import { createTokenizer } from './syntax';

const fromMeta = (token: Token) => token.meta as Attrs | null;

const parser = new MarkdownParser(schema, createTokenizer(), {
  paragraph: { block: 'paragraph', getAttrs: fromMeta },
  heading: {
    block: 'heading',
    getAttrs: (token) => ({ ...fromMeta(token), level: Number(token.tag.slice(1)) }),
  },
  blockquote: { block: 'blockquote' },
  code_block: { block: 'code_block', noCloseToken: true },
  fence: { block: 'code_block', noCloseToken: true, getAttrs: (token) => ({ language: token.info.trim() }) },
  hr: { node: 'horizontal_rule' },
  bullet_list: { block: 'bullet_list' },
  ordered_list: {
    block: 'ordered_list',
    getAttrs: (token) => ({ order: Number(token.attrGet('start') ?? 1) }),
  },
  list_item: { block: 'list_item', getAttrs: fromMeta },
  table: { block: 'table' },
  thead: { ignore: true },
  tbody: { ignore: true },
  tr: { block: 'table_row' },
  th: { block: 'table_header', getAttrs: fromMeta },
  td: { block: 'table_cell', getAttrs: fromMeta },
  hardbreak: { node: 'hard_break' },
  chip: { node: 'chip', getAttrs: fromMeta },
  attachment: { node: 'attachment', getAttrs: fromMeta },
  image: {
    node: 'image',
    getAttrs: (token) => ({ src: token.attrGet('src'), alt: token.content, title: token.attrGet('title') }),
  },
  link: {
    mark: 'link',
    getAttrs: (token) => ({ href: token.attrGet('href'), title: token.attrGet('title') }),
  },
  strong: { mark: 'strong' },
  em: { mark: 'em' },
  s: { mark: 'strike' },
  mark: { mark: 'highlight' },
  sup: { mark: 'sup' },
  sub: { mark: 'sub' },
  code: { mark: 'code' },
  verbatim: { mark: 'verbatim' },
  code_inline: { mark: 'code', noCloseToken: true },
});

export function parseMarkdown(markdown: string, dialect: Dialect = {}): Node {
  // A copy, since the tokenizer keeps its own state there.
  return parser.parse(markdown, { ...dialect });
}
