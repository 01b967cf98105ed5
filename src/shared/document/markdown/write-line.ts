import { Fragment, type Mark, type Node } from 'prosemirror-model';
import { destination, escapeText, isVerbatim, longestRun } from '../markup/escaping';
import { asEntities, mayHoldAddress, outerLinkHint, withHints } from '../markup/hints';
import { inlineDefinitionOf } from '../nodes';
import { chipOf } from '../nodes/chip';
import { isBreak } from '../nodes/hard-break';
import { markTypes, nodeTypes, schema } from '../schema';
import { parseMarkdown } from './parse';
import { inlineMaths } from './verbatim';

export interface LineOptions {
  exact: boolean;
  /** A heading or a cell must stay on one line. */
  isOneLine?: boolean;
}

interface Manner extends LineOptions {
  /** Tags for marks, and every doubtful sign escaped. */
  isCareful?: boolean;
}

const signs: Partial<Record<string, string>> = { strong: '**', em: '*', strike: '~~', highlight: '==' };
const tags: Partial<Record<string, string>> = { strike: 'del', highlight: 'mark' };
const lineOpening = /^(?:[->]|\+(?=\s|$)|#(?=#{0,5}(?:\s|$))|=(?==*\s*$)|[|:](?=[\s|:-]*$))/;

function codeSpan(text: string): string {
  const fence = '`'.repeat(longestRun(text, /`+/g) + 1);
  const padding = /^`|`$|^ .*\S.* $/.test(text) ? ' ' : '';
  return fence + padding + text + padding + fence;
}

/** The link over a node that is itself written as a link. */
function outerLinkOf(node: Node): Mark | undefined {
  const isLink = node.type === nodeTypes.attachment || chipOf(node)?.kind === 'note';
  return isLink ? markTypes.link.isInSet(node.marks) : undefined;
}

/** Writes the inline nodes of one block. */
class LineWriter {
  private markdown = '';
  private atLineStart = true;
  private readonly open: Mark[] = [];
  private readonly escapesDollars: boolean;

  constructor(
    private readonly nodes: readonly Node[],
    private readonly manner: Manner,
  ) {
    const unmarked = nodes.map((node) => (isVerbatim(node) ? '' : node.textContent)).join('');
    this.escapesDollars = manner.isCareful === true || inlineMaths.test(unmarked);
  }

  write(): string {
    for (const [index, node] of this.nodes.entries()) {
      const isAutolink = this.isAutolink(node, index);
      this.setMarks(isAutolink ? [] : this.enclosingMarks(node), index);
      const markdown = isAutolink ? `<${node.textContent}>` : this.markdownOf(node, index);
      // After one of these signs, a bracket would open a picture or a chip.
      if (markdown.startsWith('[') && !node.isText) this.escapeLastSign();
      this.markdown += markdown;
      this.atLineStart = markdown.endsWith('\n');
    }
    this.setMarks([], this.nodes.length);
    return this.markdown;
  }

  private isAutolink({ marks, text = '' }: Node, index: number): boolean {
    const [link] = marks;
    if (!this.manner.exact || this.manner.isCareful || marks.length !== 1 || link?.attrs.href !== text)
      return false;
    const isWhole = ![index - 1, index + 1].some((near) => link.isInSet(this.nodes[near]?.marks ?? []));
    return isWhole && !link.attrs.title && /^https?:[^\s<>]+$/.test(text);
  }

  private isCodeSpan(node: Node): boolean {
    return node.isText && !this.manner.isCareful && markTypes.code.isInSet(node.marks) !== undefined;
  }

  private enclosingMarks(node: Node): Mark[] {
    const skipsCode = this.isCodeSpan(node) || !this.manner.exact;
    const marks = outerLinkOf(node)?.removeFromSet(node.marks) ?? node.marks;
    return marks.filter(({ type }) => type !== markTypes.verbatim && !(type === markTypes.code && skipsCode));
  }

  private hintAfter(node: Node): string {
    const link = this.manner.exact ? outerLinkOf(node) : undefined;
    return link ? outerLinkHint(link.attrs.href as string, link.attrs.title as string | null) : '';
  }

  private escapeLastSign(): void {
    if (/^[!#@]$/.test(this.markdown.slice(-1)) && !this.markdown.endsWith('\\#'))
      this.markdown = `${this.markdown.slice(0, -1)}\\${this.markdown.slice(-1)}`;
  }

  private setMarks(marks: Mark[], index: number): void {
    const firstEnded = this.open.findIndex((mark) => !mark.isInSet(marks));
    for (const mark of firstEnded < 0 ? [] : this.open.splice(firstEnded).reverse())
      this.markdown += this.signFor(mark, 'close');
    const reach = (mark: Mark) => {
      let end = index;
      while (mark.isInSet(this.nodes[end]?.marks ?? [])) end++;
      return end;
    };
    // The mark that goes on furthest is the outermost.
    for (const mark of marks.filter((one) => !one.isInSet(this.open)).sort((a, b) => reach(b) - reach(a))) {
      if (mark.type === markTypes.link) this.escapeLastSign();
      this.markdown += this.signFor(mark, 'open');
      this.open.push(mark);
    }
  }

  private signFor({ type, attrs }: Mark, side: 'open' | 'close'): string {
    this.atLineStart = false;
    if (type === markTypes.link)
      return side === 'open' ? '[' : `]${destination(attrs.href as string, attrs.title)}`;
    const sign = this.manner.isCareful ? undefined : signs[type.name];
    return sign ?? `<${side === 'open' ? '' : '/'}${tags[type.name] ?? type.name}>`;
  }

  private markdownOf(node: Node, index: number): string {
    const { text } = node;
    if (text === undefined) {
      const { isCareful = false, isOneLine = false } = this.manner;
      const place = { nodes: this.nodes, index, isCareful, isOneLine, outerLink: this.hintAfter(node) };
      return inlineDefinitionOf(node).markdown.write(node, place);
    }
    if (this.isCodeSpan(node)) return codeSpan(text);
    return isVerbatim(node) ? text : this.escaped(text, index);
  }

  private escaped(text: string, index: number): string {
    let markdown = escapeText(text);
    if (this.escapesDollars) markdown = markdown.replaceAll('$', '\\$');
    if (chipOf(this.nodes[index - 1])) markdown = markdown.replace(/^\(/, '\\(');
    if (this.manner.isCareful) markdown = markdown.replace(/(?<!\\)=$/, '\\=');
    if (this.atLineStart)
      markdown = markdown.replace(lineOpening, '\\$&').replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
    if (!this.manner.exact) return markdown;
    // Markdown drops the spaces at either end of a line.
    if (this.atLineStart) markdown = markdown.replace(/^\s/, asEntities);
    return index === this.nodes.length - 1 ? markdown.replace(/\s$/, asEntities) : markdown;
  }
}

/** Without what would need HTML to say: spaces at the ends of emphasis, and breaks at the end of the block. */
function simplified(nodes: readonly Node[]): Node[] {
  const kept = nodes.slice(0, nodes.findLastIndex((node) => !isBreak(node)) + 1);
  const marksBeside = (node: Node, neighbour: Node | undefined) =>
    node.marks.filter((mark) => !signs[mark.type.name] || mark.isInSet(neighbour?.marks ?? []));
  const parts = kept.flatMap((node, index) => {
    if (isBreak(node))
      return node.mark(marksBeside(node.mark(marksBeside(node, kept[index - 1])), kept[index + 1]));
    if (!node.text || node.marks.length === 0 || markTypes.code.isInSet(node.marks)) return node;
    const [before, after] = [marksBeside(node, kept[index - 1]), marksBeside(node, kept[index + 1])];
    const words = node.text.trim();
    if (!words) return node.mark(before.filter((mark) => mark.isInSet(after)));
    const start = node.text.indexOf(words);
    const pieces = [node.text.slice(0, start), words, node.text.slice(start + words.length)];
    return pieces.flatMap((piece, at) => (piece ? schema.text(piece, [before, node.marks, after][at]) : []));
  });
  return [...Fragment.fromArray(parts).content];
}

/** What reading a node back cannot know is left out. */
function comparable(node: Node): Node {
  const chip = chipOf(node);
  if (chip?.kind === 'note') return node.type.create({ ...chip, target: '' }, null, node.marks);
  return node.type === nodeTypes.attachment
    ? node.type.create({ ...node.attrs, size: 0 }, null, node.marks)
    : node;
}

function readsBack(markdown: string, nodes: readonly Node[], { isOneLine }: LineOptions): boolean {
  const files = new Set(
    nodes.flatMap((node) => (node.type === nodeTypes.attachment ? [node.attrs.src as string] : [])),
  );
  // The last line shows that nothing is left open to swallow what follows.
  const doc = parseMarkdown(`${isOneLine ? '# ' : ''}${markdown}\n\nend`, {
    isAttachment: (href) => files.has(href),
  });
  const content = (inline: readonly Node[]) => Fragment.fromArray(inline.map(comparable));
  return doc.childCount === 2 && content(doc.child(0).children).eq(content(nodes));
}

const isOnlyWords = ({ text, marks }: Node) =>
  text !== undefined && marks.length === 0 && !/[$<=|:]/.test(text.replaceAll(': ', ''));

const hasBareAddress = ({ text, attrs, marks }: Node) =>
  text === undefined
    ? mayHoldAddress.test(String(attrs.alt))
    : mayHoldAddress.test(text) &&
      ![markTypes.link, markTypes.code, markTypes.verbatim].some((type) => type.isInSet(marks));

/** A paragraph's or heading's content. An exact one is the plainest way of writing it that reads back the same. */
export function writeLine(block: Node, options: LineOptions, whenEmpty = ''): string {
  const nodes = block.children;
  if (!options.exact) return new LineWriter(simplified(nodes), options).write();
  const dir = (block.attrs.dir as string | null) ?? undefined;
  const written = (inline: readonly Node[], isCareful: boolean) => {
    // Within tags, code is no longer safe from being read as an address.
    const unlinked = (node: Node) => hasBareAddress(isCareful ? node.mark([]) : node);
    const markdown = new LineWriter(inline, { ...options, isCareful }).write();
    return withHints(markdown || whenEmpty, { dir, links: inline.some(unlinked) ? 'none' : undefined });
  };
  const plain = written(nodes, false);
  if (nodes.every(isOnlyWords) || readsBack(plain, nodes, options)) return plain;
  const careful = written(nodes, true);
  if (!nodes.some(isVerbatim) || readsBack(careful, nodes, options)) return careful;
  // An edit has made it something other than maths or HTML.
  const asText = nodes.map((node) => node.mark(markTypes.verbatim.removeFromSet(node.marks)));
  return writeLine(block.copy(Fragment.fromArray(asText)), options, whenEmpty);
}
