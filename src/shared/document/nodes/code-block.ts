import type { ChildNode, Element } from 'domhandler';
import type { Node } from 'prosemirror-model';
import { blockTags, isElement, isUnseen, type Style, styleOf } from '../markup/elements';
import { longestRun } from '../markup/escaping';
import { asInEditor, type BlockDefinition, type HtmlReader } from './definition';

function codeIn(node: ChildNode): string {
  if (node.nodeType === 3) return node.data;
  if (!isElement(node) || isUnseen(node, styleOf(node))) return '';
  const text = node.name === 'br' ? '\n' : node.children.map(codeIn).join('');
  return blockTags.has(node.name) && !text.endsWith('\n') ? `${text}\n` : text;
}

const isEvernoteCode = (style: Style) => (style['--en-codeblock'] ?? style['-en-codeblock']) === 'true';

function readCode(element: Element, reader: HtmlReader): Node | undefined {
  const { style } = reader;
  const isStyledAsCode =
    element.name === 'div' &&
    style['white-space'] === 'pre' &&
    /mono|courier|consolas/.test(style['font-family'] ?? '');
  if (element.name !== 'pre' && !isStyledAsCode && !isEvernoteCode(style)) return undefined;
  const near = [element, element.children.find(isElement), element.parent].filter(
    (node): node is Element => !!node && isElement(node),
  );
  const named = /\b(?:language|lang|highlight-source)-([\w+#]+)/.exec(
    near.map((node) => node.attribs.class).join(' '),
  );
  const text = element.children
    .map(codeIn)
    .join('')
    .replace(/\r\n?/g, '\n')
    .replace(/\u00a0/g, ' ')
    .replace(/^\n|\n$/g, '');

  const evernotes = (style['--en-syntaxlanguage'] ?? style['--en-codeblocklanguage'])?.replace(
    /^plaintext$/,
    '',
  );
  const language = element.attribs['data-language'] ?? named?.[1] ?? evernotes ?? '';
  return reader.create('code_block', { language }, text);
}

function writeFenced({ attrs, textContent }: Node): string {
  const language = (attrs.language as string).replace(/\s+/g, ' ');
  const [sign, runs] = language.includes('`') ? ['~', /~+/g] : ['`', /`+/g];
  const fence = sign.repeat(Math.max(3, longestRun(textContent, runs) + 1));
  return `${fence}${language}\n${textContent}\n${fence}`;
}

export const codeBlock: BlockDefinition = {
  spec: {
    group: 'block',
    content: 'text*',
    marks: '',
    code: true,
    defining: true,
    attrs: { language: { default: '', validate: 'string' } },
    parseDOM: [
      {
        tag: 'pre',
        preserveWhitespace: 'full',
        getAttrs: (element) => ({ language: element.getAttribute('data-language') ?? '' }),
      },
    ],
    toDOM: (node) => [
      'pre',
      { 'data-language': (node.attrs.language as string) || null, spellcheck: 'false' },
      ['code', 0],
    ],
  },
  markdown: {
    tokens: {
      code_block: { block: 'code_block', noCloseToken: true },
      fence: {
        block: 'code_block',
        noCloseToken: true,
        getAttrs: (token) => ({ language: token.info.trim() }),
      },
    },
    write: writeFenced,
  },
  html: { read: readCode, write: asInEditor },
};
