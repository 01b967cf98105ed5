import { MarkdownParser } from 'prosemirror-markdown';
import type { Node } from 'prosemirror-model';
import type { Dialect } from '../markup/dialect';
import { nodeDefinitions } from '../nodes';
import { schema } from '../schema';
import { createTokenizer } from './syntax';

const nodeTokens = Object.values(nodeDefinitions).flatMap(({ markdown }) => Object.entries(markdown.tokens));

const parser = new MarkdownParser(schema, createTokenizer(), {
  ...Object.fromEntries(nodeTokens),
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
