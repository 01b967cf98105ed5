import type { Node } from 'prosemirror-model';
import { markTypes, nodeTypes } from '../schema';
import { EMPTY_LINE } from './hints';
import { longestRun, writeLine } from './write-line';
import { writeTable } from './write-table';

function indented(markdown: string, first: string, rest: string): string {
  return markdown
    .split('\n')
    .map((line, index) => (index === 0 ? first + line : line ? rest + line : rest.trimEnd()))
    .join('\n');
}

function codeBlock({ attrs, textContent }: Node): string {
  const language = (attrs.language as string).replace(/\s+/g, ' ');
  const [sign, runs] = language.includes('`') ? ['~', /~+/g] : ['`', /`+/g];
  const fence = sign.repeat(Math.max(3, longestRun(textContent, runs) + 1));
  return `${fence}${language}\n${textContent}\n${fence}`;
}

const isEmpty = (line: Node) => line.content.size === 0;

/** Whether a list can start right under an item's first line, and not be read as more of that line. */
function canInterrupt(line: Node, list: Node): boolean {
  const startsAtOne =
    list.type === nodeTypes.bullet_list || (list.type === nodeTypes.ordered_list && list.attrs.order === 1);
  const mayBeHtml = !line.firstChild?.textContent.trim() || markTypes.verbatim.isInSet(line.firstChild.marks);
  return (
    startsAtOne && !mayBeHtml && (!isEmpty(list.child(0).child(0)) || list.child(0).attrs.checked !== null)
  );
}

function listItem({ attrs, children: [line, ...rest] }: Node, exact: boolean): string {
  if (!line) return '';
  const box = attrs.checked === null ? '' : attrs.checked ? '[x] ' : '[ ] ';
  const [next] = rest;
  // Reading supplies the empty line that an item needs before a block of code.
  if (!box && isEmpty(line) && !line.attrs.dir && next?.type === nodeTypes.code_block)
    return blocks(rest, exact);
  const opening = box + writeLine(line, { exact }, next || line.attrs.dir ? EMPTY_LINE : '');
  const following = blocks(rest, exact);
  if (!next || !following) return opening;
  return `${opening}${canInterrupt(line, next) || !opening ? '\n' : '\n\n'}${following}`;
}

/** A list that follows another of its kind has the other marker, or the two would read as one. */
function list(node: Node, exact: boolean, isAlternate: boolean): string {
  const first = node.type === nodeTypes.ordered_list ? (node.attrs.order as number) : undefined;
  const markerAt = (index: number) =>
    first === undefined
      ? isAlternate
        ? '+'
        : '-'
      : `${Math.max(0, first + index)}${isAlternate ? ')' : '.'}`;
  const width = markerAt(node.childCount - 1).length + 1;
  return node.children
    .map((item, index) => indented(listItem(item, exact), markerAt(index).padEnd(width), ' '.repeat(width)))
    .join('\n');
}

function block(node: Node, exact: boolean, isAlternate: boolean): string {
  switch (node.type) {
    case nodeTypes.heading:
      return `${'#'.repeat(node.attrs.level as number)} ${writeLine(node, { exact, isOneLine: true })}`;
    case nodeTypes.blockquote:
      return indented(blocks(node.children, exact), '> ', '> ');
    case nodeTypes.code_block:
      return codeBlock(node);
    case nodeTypes.horizontal_rule:
      return '---';
    case nodeTypes.bullet_list:
    case nodeTypes.ordered_list:
      return list(node, exact, isAlternate);
    case nodeTypes.table:
      return writeTable(node, exact);
    default:
      return writeLine(node, { exact }, EMPTY_LINE);
  }
}

function blocks(nodes: readonly Node[], exact: boolean): string {
  const written: string[] = [];
  let previous: Node | undefined;
  let isAlternate = false;
  for (const node of nodes) {
    const alternates: boolean = previous?.type === node.type && !isAlternate;
    const markdown = block(node, exact, alternates);
    if (!markdown) continue;
    written.push(markdown);
    [previous, isAlternate] = [node, alternates];
  }
  return written.join('\n\n');
}

/** With `exact`, what Markdown has no signs for is said in HTML, so that reading gives the same note. */
export function toMarkdown(doc: Node, { exact = false } = {}): string {
  return blocks(doc.children, exact);
}
