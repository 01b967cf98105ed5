import { MarkdownSerializer, type MarkdownSerializerState } from 'prosemirror-markdown';
import type { Mark, Node } from 'prosemirror-model';
import { linkedTitle, type Chip } from '../nodes/chip';
import { schema } from '../schema';
import { isBareTag } from '../tags';

const escapeBrackets = (text: string) => text.replace(/[\\[\]|]/g, '\\$&');

function destination(url: string, title: unknown): string {
  const escaped = url.replace(/[\\<>]|&(?=#?\w+;)/g, '\\$&').replace(/\n/g, '%0A');
  const quoted = typeof title === 'string' && title ? ` "${title.replace(/["\\]/g, '\\$&')}"` : '';
  return `(${/[\s()]|^$/.test(url) ? `<${escaped}>` : escaped}${quoted})`;
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

function codeFence(side: 'open' | 'close') {
  return (_state: MarkdownSerializerState, _mark: Mark, parent: Node, index: number) => {
    const text = parent.child(side === 'open' ? index : index - 1).text ?? '';
    const padding = /^`|`$|^ .*\S.* $/.test(text) ? ' ' : '';
    return side === 'open' ? backticksAround(text, 1) + padding : padding + backticksAround(text, 1);
  };
}

function chipMarkdown({ kind, label, target = '' }: Chip, parent: Node, index: number): string {
  if (kind === 'note') {
    const title = linkedTitle({ kind, label, target }) ?? label;
    return `[[${[...new Set([title, label])].map(escapeBrackets).join('|')}]]`;
  }
  if (kind === 'date') return `@[${escapeBrackets(label)}](${target})`;
  const [before, after] = [parent.maybeChild(index - 1), parent.maybeChild(index + 1)];
  const isApart = (node: Node | null, edge: RegExp) =>
    !node || (node.marks.length === 0 && edge.test(node.text ?? ''));
  const standsAlone =
    parent.child(index).marks.length === 0 && isApart(before, /\s$/) && isApart(after, /^[\s.,;:!?]/);
  return standsAlone && isBareTag(label) ? `#${label}` : `#[${escapeBrackets(label)}]`;
}

function cellMarkdown(cell: Node): string {
  const lines = cell.children.map((paragraph) => toMarkdown(schema.node('doc', null, paragraph)));
  return lines.join(' ').replace(/\\?\n/g, ' ').replaceAll('|', '\\|');
}

const rules: Record<string, string> = { left: ':--', center: ':-:', right: '--:' };

function writeTable(state: MarkdownSerializerState, table: Node): void {
  const rows = table.children.map((row) => row.children.map(cellMarkdown));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const line = (cellAt: (column: number) => string | undefined) =>
    `| ${Array.from({ length: width }, (_, column) => cellAt(column) ?? '').join(' | ')} |`;
  const lines = rows.map((row) => line((column) => row[column]));
  lines.splice(
    1,
    0,
    line((column) => rules[String(table.child(0).maybeChild(column)?.attrs.align)] ?? '---'),
  );
  state.text(lines.join('\n'), false);
  state.closeBlock(table);
}

const emphasis = (delimiter: string) => ({
  open: delimiter,
  close: delimiter,
  mixable: true,
  expelEnclosingWhitespace: true,
});

const serializer = new MarkdownSerializer(
  {
    paragraph(state, node) {
      state.renderInline(node);
      state.closeBlock(node);
    },
    heading(state, node) {
      state.write(`${'#'.repeat(node.attrs.level as number)} `);
      state.renderInline(node, false);
      state.closeBlock(node);
    },
    blockquote: (state, node) => state.wrapBlock('> ', null, node, () => state.renderContent(node)),
    code_block(state, node) {
      const fence = backticksAround(node.textContent, 3);
      state.text(`${fence}${node.attrs.language as string}\n${node.textContent}\n${fence}`, false);
      state.closeBlock(node);
    },
    horizontal_rule(state, node) {
      state.write('---');
      state.closeBlock(node);
    },
    bullet_list: (state, node) => state.renderList(node, '  ', () => '- '),
    ordered_list(state, node) {
      const first = node.attrs.order as number;
      const width = String(first + node.childCount - 1).length + 2;
      state.renderList(node, ' '.repeat(width), (index) => `${first + index}.`.padEnd(width));
    },
    list_item(state, node) {
      if (node.attrs.checked !== null) state.write(node.attrs.checked ? '[x] ' : '[ ] ');
      state.renderContent(node);
    },
    table: writeTable,
    text: (state, node) => state.text(node.text ?? ''),
    hard_break(state, _node, parent, index) {
      if (parent.children.slice(index).some((node) => node.type !== schema.nodes.hard_break))
        state.write('\\\n');
    },
    image: (state, { attrs }) =>
      state.write(`![${state.esc(attrs.alt as string)}]${destination(attrs.src as string, attrs.title)}`),
    attachment: (state, { attrs }) =>
      state.write(`[${state.esc(attrs.name as string)}]${destination(attrs.src as string, null)}`),
    chip: (state, node, parent, index) => state.write(chipMarkdown(node.attrs as Chip, parent, index)),
  },
  {
    strong: emphasis('**'),
    em: emphasis('*'),
    strike: emphasis('~~'),
    highlight: emphasis('=='),
    sup: { open: '<sup>', close: '</sup>' },
    sub: { open: '<sub>', close: '</sub>' },
    code: { open: codeFence('open'), close: codeFence('close'), escape: false },
    link: {
      open: '[',
      close: (_state, { attrs }) => `]${destination(attrs.href as string, attrs.title)}`,
      mixable: true,
    },
  },
  { escapeExtraCharacters: /=(?==)|(?<!\S)#(?=[\p{L}\p{N}_])|<(?=[a-z/])|&(?=#?\w+;)/giu },
);

export function toMarkdown(doc: Node): string {
  return serializer.serialize(doc, { tightLists: true });
}
