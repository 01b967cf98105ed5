import type { Element } from 'domhandler';
import type { Node } from 'prosemirror-model';
import { tableNodes } from 'prosemirror-tables';
import { asParagraphs, elementsNamed, isElement, styleOf } from '../markup/elements';
import { type Hints, NEXT_PARAGRAPH, withHints } from '../markup/hints';
import {
  asInEditor,
  attrsInMeta,
  type BlockDefinition,
  type BlockWriter,
  type HtmlReader,
} from './definition';

const rules: Partial<Record<string, string>> = { left: ':--', center: ':-:', right: '--:' };

interface CellAttrs {
  align: string | null;
  colspan: number;
  rowspan: number;
  colwidth: number[] | null;
}

/** Each cell at the column where it starts. The places that a merged cell covers stay empty. */
function layOut(table: Node): (Node | undefined)[][] {
  const coveredUntil: number[] = [];
  return table.children.map((row, rowIndex) => {
    const cells: (Node | undefined)[] = [];
    for (const cell of row.children) {
      while ((coveredUntil[cells.length] ?? 0) > rowIndex) cells.push(undefined);
      const { colspan, rowspan } = cell.attrs as CellAttrs;
      for (let part = 0; part < colspan; part++) {
        coveredUntil[cells.length] = rowIndex + rowspan;
        cells.push(part === 0 ? cell : undefined);
      }
    }
    return cells;
  });
}

function hintsFor(cell: Node, isInFirstRow: boolean, columnAlign: string | null): Hints {
  const { align, colspan, rowspan, colwidth } = cell.attrs as CellAttrs;
  const isHeader = cell.type.name === 'table_header';
  const unusual = {
    align: align === columnAlign ? undefined : (align ?? 'none'),
    colspan: colspan > 1 ? String(colspan) : undefined,
    rowspan: rowspan > 1 ? String(rowspan) : undefined,
    colwidth: colwidth?.map(Math.round).join(','),
  };
  const isUsual = isHeader === isInFirstRow && !Object.values(unusual).some(Boolean);
  return isUsual ? {} : { cell: isHeader ? 'th' : 'td', ...unusual };
}

function writeTable(table: Node, writer: BlockWriter): string {
  const rows = layOut(table);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const aligns = Array.from({ length: width }, (_, column) => {
    const align = rows[0]?.[column]?.attrs.align as string | null | undefined;
    return align && rules[align] ? align : null;
  });
  const cellMarkdown = (cell: Node | undefined, row: number, align: string | null) => {
    const lines = cell?.children.map((paragraph) => writer.line(paragraph, { isOneLine: true })) ?? [];
    if (!writer.exact) return lines.join(' ');
    return withHints(lines.join(NEXT_PARAGRAPH), cell ? hintsFor(cell, row === 0, align) : { cell: 'none' });
  };
  const lines = rows.map((cells, row) =>
    aligns.map((align, column) => cellMarkdown(cells[column], row, align).replaceAll('|', '\\|')),
  );
  lines.splice(
    1,
    0,
    aligns.map((align) => rules[align ?? ''] ?? '---'),
  );
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function readCell(cell: Element, reader: HtmlReader): Node {
  const span = (name: string) => Math.min(100, Math.max(1, parseInt(cell.attribs[name] ?? '') || 1));
  const aligned = [cell, cell.children.find(isElement)].map(
    (node) => node && (node.attribs.align ?? styleOf(node)['text-align']),
  );
  const align = aligned.find((value) => value === 'center' || value === 'right');
  const lines = asParagraphs(reader.blocksIn([cell]));
  return reader.create(
    cell.name === 'th' ? 'table_header' : 'table_cell',
    { colspan: span('colspan'), rowspan: span('rowspan'), align },
    lines.length > 0 ? lines : reader.create('paragraph'),
  );
}

/** A table of one cell, or with tables in it, only lays a page out, and its content is read without it. */
function readTable(table: Element, reader: HtmlReader): Node[] | undefined {
  if (table.name !== 'table') return undefined;
  const all = (tag: string) => elementsNamed(tag, table);
  const rows = all('tr').map((row) =>
    row.children.filter(isElement).filter(({ name }) => name === 'td' || name === 'th'),
  );
  if (rows.flat().length < 2 || all('table').length > 0) return reader.blocksIn(table.children);
  const body = rows
    .filter((cells) => cells.length > 0)
    .map((cells) =>
      reader.create(
        'table_row',
        null,
        cells.map((cell) => readCell(cell, reader)),
      ),
    );
  return [...reader.blocksIn(all('caption')), reader.create('table', null, body)];
}

const specs = tableNodes({
  tableGroup: 'block',
  cellContent: 'paragraph+',
  cellAttributes: {
    align: {
      default: null,
      validate: 'string|null',
      getFromDOM: (cell) => cell.getAttribute('align'),
      setDOMAttr: (align, attributes) => Object.assign(attributes, { align }),
    },
  },
});

export const table: BlockDefinition = {
  spec: specs.table,
  markdown: {
    tokens: { table: { block: 'table' }, thead: { ignore: true }, tbody: { ignore: true } },
    write: writeTable,
  },
  html: { read: readTable, write: asInEditor },
};

/** A table reads and writes its rows and cells itself. Out of a table, one is just its content. */
function tablePart(name: keyof typeof specs, token: string): BlockDefinition {
  return {
    spec: specs[name],
    markdown: {
      tokens: { [token]: { block: name, getAttrs: attrsInMeta } },
      write: (node, writer) => writer.blocks(node.children),
    },
    html: { read: null, write: asInEditor },
  };
}

export const tableRow: BlockDefinition = {
  ...tablePart('table_row', 'tr'),
  plainText: (row, linesOf) => [row.children.map((cell) => linesOf(cell).join(' ')).join('\t')],
};
export const tableCell = tablePart('table_cell', 'td');
export const tableHeader = tablePart('table_header', 'th');
