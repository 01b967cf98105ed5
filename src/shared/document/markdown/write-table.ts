import type { Node } from 'prosemirror-model';
import { nodeTypes } from '../schema';
import { NEXT_PARAGRAPH, withHints, type Hints } from './hints';
import { writeLine } from './write-line';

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
  const isHeader = cell.type === nodeTypes.table_header;
  const unusual = {
    align: align === columnAlign ? undefined : (align ?? 'none'),
    colspan: colspan > 1 ? String(colspan) : undefined,
    rowspan: rowspan > 1 ? String(rowspan) : undefined,
    colwidth: colwidth?.map(Math.round).join(','),
  };
  const isUsual = isHeader === isInFirstRow && !Object.values(unusual).some(Boolean);
  return isUsual ? {} : { cell: isHeader ? 'th' : 'td', ...unusual };
}

export function writeTable(table: Node, exact: boolean): string {
  const rows = layOut(table);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const aligns = Array.from({ length: width }, (_, column) => {
    const align = rows[0]?.[column]?.attrs.align as string | null | undefined;
    return align && rules[align] ? align : null;
  });
  const cellMarkdown = (cell: Node | undefined, row: number, align: string | null) => {
    const lines = cell?.children.map((paragraph) => writeLine(paragraph, { exact, isOneLine: true })) ?? [];
    if (!exact) return lines.join(' ');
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
