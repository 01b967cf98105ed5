import type { StateCore } from 'markdown-it';
import type { Node } from 'prosemirror-model';
import * as stock from 'prosemirror-schema-list';
import { indented, isVerbatim } from '../markup/escaping';
import { EMPTY_LINE } from '../markup/hints';
import { asInEditor, attrsInMeta, type BlockDefinition, type BlockWriter } from './definition';

const isEmpty = (line: Node) => line.content.size === 0;

/** Whether a list can start right under an item's first line, and not be read as more of that line. */
function canInterrupt(line: Node, list: Node): boolean {
  const startsAtOne =
    list.type.name === 'bullet_list' || (list.type.name === 'ordered_list' && list.attrs.order === 1);
  const mayBeHtml = !line.firstChild?.textContent.trim() || isVerbatim(line.firstChild);
  return (
    startsAtOne && !mayBeHtml && (!isEmpty(list.child(0).child(0)) || list.child(0).attrs.checked !== null)
  );
}

function writeItem({ attrs, children: [line, ...rest] }: Node, writer: BlockWriter): string {
  if (!line) return '';
  const box = attrs.checked === null ? '' : attrs.checked ? '[x] ' : '[ ] ';
  const [next] = rest;
  // Reading supplies the empty line that an item needs before a block of code.
  if (!box && isEmpty(line) && !line.attrs.dir && next?.type.name === 'code_block')
    return writer.blocks(rest);
  const opening = box + writer.line(line, { whenEmpty: next || line.attrs.dir ? EMPTY_LINE : '' });
  const following = writer.blocks(rest);
  if (!next || !following) return opening;
  return `${opening}${canInterrupt(line, next) || !opening ? '\n' : '\n\n'}${following}`;
}

/** A list that follows another of its kind has the other marker, or the two would read as one. */
function writeList(node: Node, writer: BlockWriter): string {
  const { isAlternate } = writer;
  const first = node.type.name === 'ordered_list' ? (node.attrs.order as number) : undefined;
  const markerAt = (index: number) =>
    first === undefined
      ? isAlternate
        ? '+'
        : '-'
      : `${Math.max(0, first + index)}${isAlternate ? ')' : '.'}`;
  const width = markerAt(node.childCount - 1).length + 1;
  return node.children
    .map((item, index) => indented(writeItem(item, writer), markerAt(index).padEnd(width), ' '.repeat(width)))
    .join('\n');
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

function markerOf({ attrs }: Node, list: Node, index: number): string {
  if (attrs.checked !== null) return attrs.checked ? '☑ ' : '☐ ';
  return list.type.name === 'ordered_list' ? `${(list.attrs.order as number) + index}. ` : '• ';
}

function listLines(list: Node, linesOf: (block: Node) => string[]): string[] {
  return list.children.flatMap((item, index) => {
    const marker = markerOf(item, list, index);
    return linesOf(item).map((line, number) => (number === 0 ? marker : ' '.repeat(marker.length)) + line);
  });
}

/** A word processor's list is a run of sibling paragraphs, so only the reader can gather one. See `html/lists.ts`. */
const html = { read: null, write: asInEditor };

export const bulletList: BlockDefinition = {
  spec: { ...stock.bulletList, group: 'block', content: 'list_item+' },
  markdown: { tokens: { bullet_list: { block: 'bullet_list' } }, write: writeList },
  html,
  plainText: listLines,
};

export const orderedList: BlockDefinition = {
  spec: { ...stock.orderedList, group: 'block', content: 'list_item+' },
  markdown: {
    tokens: {
      ordered_list: {
        block: 'ordered_list',
        getAttrs: (token) => ({ order: Number(token.attrGet('start') ?? 1) }),
      },
    },
    write: writeList,
  },
  html,
  plainText: listLines,
};

/** An item is a task when `checked` is not null. */
export const listItem: BlockDefinition = {
  spec: {
    content: 'paragraph block*',
    defining: true,
    attrs: { checked: { default: null, validate: 'boolean|null' } },
    parseDOM: [
      {
        tag: 'li',
        getAttrs: (element) => {
          const checked = element.getAttribute('data-checked');
          return { checked: checked === null ? null : checked === 'true' };
        },
      },
    ],
    toDOM: ({ attrs }) => [
      'li',
      { 'data-checked': attrs.checked === null ? null : String(attrs.checked) },
      0,
    ],
  },
  markdown: {
    tokens: { list_item: { block: 'list_item', getAttrs: attrsInMeta } },
    syntax: ({ core }) => core.ruler.before('inline', 'tasks', taskRule),
    write: writeItem,
  },
  html,
};
