import { type ChildNode, type Element, isComment, isTag, isText } from 'domhandler';
import { DomUtils } from 'htmlparser2';
import type { Node } from 'prosemirror-model';
import { type Style, styleOf } from '../markup/elements';
import { nodeTypes } from '../schema';

/** Word and Google Docs give each item's level instead of nesting it, so all lists are read flat and then nested. */
export interface FlatItem {
  level: number;
  /** Its number, in a numbered list. */
  number?: number;
  checked: boolean | null;
  blocks: Node[];
}

/** Takes the items from `items[start]` on that are at least as deep, as lists. Says where it stopped. */
function takeLists(items: FlatItem[], start: number, least: number): [lists: Node[], end: number] {
  const runs: { first: FlatItem; members: Node[] }[] = [];
  let position = start;
  for (let item; (item = items[position]) && item.level >= least;) {
    const [nested, end] = takeLists(items, position + 1, item.level + 1);
    const [opening, ...rest] = item.blocks;
    const blocks =
      opening?.isTextblock && !opening.type.spec.code
        ? [nodeTypes.paragraph.create(opening.attrs, opening.content), ...rest]
        : [nodeTypes.paragraph.create(), ...item.blocks];
    const member = nodeTypes.list_item.create({ checked: item.checked }, [...blocks, ...nested]);
    const run = runs.at(-1);
    if (run && (run.first.number === undefined) === (item.number === undefined)) run.members.push(member);
    else runs.push({ first: item, members: [member] });
    position = end;
  }
  const lists = runs.map(({ first: { number }, members }) =>
    number === undefined
      ? nodeTypes.bullet_list.create(null, members)
      : nodeTypes.ordered_list.create({ order: number }, members),
  );
  return [lists, position];
}

export const nestedLists = (items: FlatItem[]) => takeLists(items, 0, -Infinity)[0];

/** A paragraph of Word's that is a list item. Its bullet or number stands in it as text that is marked to be ignored. */
export function wordItem(paragraph: Element, style: Style): Pick<FlatItem, 'level' | 'number'> | undefined {
  const level = /level(\d+)/.exec(style['mso-list'] ?? '')?.[1];
  if (!level) return undefined;
  const marker = DomUtils.findOne((element) => styleOf(element)['mso-list'] === 'ignore', paragraph.children);
  const label = marker ? DomUtils.textContent(marker).trim() : '';
  return { level: Number(level), number: /^\(?\w+[.)]|^\d/.test(label) ? parseInt(label) || 1 : undefined };
}

export function boxOf(item: Element): Element | undefined {
  let first: Element | undefined = item;
  while (first && first.name !== 'input' && first.name !== 'en-todo')
    first = first.children.find((child): child is Element => isTag(child) && !isList(child));
  return first;
}

/** The ways in which editors and web pages mark a list item as a task. */
export function taskState(item: Element, style: Style): boolean | null {
  const stated = item.attribs['aria-checked'] ?? item.attribs['data-checked'] ?? style['--en-checked'];
  if (stated !== undefined) return stated === 'true';
  const box = boxOf(item);
  if (box?.name === 'en-todo') return box.attribs.checked === 'true';
  return box?.attribs.type === 'checkbox' ? 'checked' in box.attribs : null;
}

export const isBlank = (node: ChildNode) => isComment(node) || (isText(node) && !node.data.trim());
export const isList = (node: ChildNode) => isTag(node) && (node.name === 'ul' || node.name === 'ol');

/** Such a sublist can be read flat. One that text follows must stay in its place. */
export function endsInItsOnlySublist(item: Element): boolean {
  const parts = item.children.filter((node) => !isBlank(node));
  const last = parts.pop();
  return last !== undefined && isList(last) && !DomUtils.existsOne(isList, parts);
}
