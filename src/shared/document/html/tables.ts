import { isTag, type ChildNode, type Element } from 'domhandler';
import { DomUtils } from 'htmlparser2';
import type { Node } from 'prosemirror-model';
import { nodeTypes } from '../schema';
import { styleOf } from './styles';

type BlockReader = (nodes: ChildNode[]) => Node[];

/** Every line within some blocks, as a paragraph. */
export function asParagraphs(blocks: readonly Node[]): Node[] {
  return blocks.flatMap((block) =>
    block.isTextblock ? nodeTypes.paragraph.create(block.attrs, block.content) : asParagraphs(block.children),
  );
}

function readCell(cell: Element, blocksOf: BlockReader): Node {
  const span = (name: string) => Math.min(100, Math.max(1, parseInt(cell.attribs[name] ?? '') || 1));
  const aligned = [cell, cell.children.find(isTag)].map(
    (node) => node && (node.attribs.align ?? styleOf(node)['text-align']),
  );
  const align = aligned.find((value) => value === 'center' || value === 'right');
  const lines = asParagraphs(blocksOf([cell]));
  return nodeTypes[cell.name === 'th' ? 'table_header' : 'table_cell'].create(
    { colspan: span('colspan'), rowspan: span('rowspan'), align },
    lines.length > 0 ? lines : nodeTypes.paragraph.create(),
  );
}

/** A table of one cell, or with tables in it, only lays a page out, and its content is read without it. */
export function readTable(table: Element, blocksOf: BlockReader): Node[] {
  const all = (tag: string) => DomUtils.getElementsByTagName(tag, table.children);
  const rows = all('tr').map((row) =>
    row.children.filter(isTag).filter(({ name }) => name === 'td' || name === 'th'),
  );
  if (rows.flat().length < 2 || all('table').length > 0) return blocksOf(table.children);
  const body = rows
    .filter((cells) => cells.length > 0)
    .map((cells) =>
      nodeTypes.table_row.create(
        null,
        cells.map((cell) => readCell(cell, blocksOf)),
      ),
    );
  return [...blocksOf(all('caption')), nodeTypes.table.create(null, body)];
}
