import { type ChildNode, type Element, isTag, isText } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { Fragment, Mark, type Node } from 'prosemirror-model';
import { tooDeep } from '../limits';
import type { Direction } from '../markup/direction';
import { blockTags, isUnseen, type Style, styleOf } from '../markup/elements';
import { blockNodes, inlineNodes, type NodeName } from '../nodes';
import type { HtmlReader } from '../nodes/definition';
import { nodeTypes, schema } from '../schema';
import {
  boxOf,
  endsInItsOnlySublist,
  type FlatItem,
  isBlank,
  isList,
  nestedLists,
  taskState,
  wordItem,
} from './lists';
import { marksWithin } from './styles';

// This reads HTML itself, and not through the browser, since workers have no DOM, and the window's content security
// policy hides the inline styles that word processors format with.

const DEEPEST_ELEMENT = 500;

interface Context {
  marks: readonly Mark[];
  depth: number;
  keepsLines: boolean;
  dir?: Direction;
  /** The box that makes the list item a task. */
  itemBox?: Element;
  /** Within a list item: its level, and where its own sublists go. */
  list?: { level: number; items: FlatItem[] };
}

/** Left to right is taken as stated only within the other, since editors put it on every paragraph. */
function directionWithin(
  { name, attribs: { dir } }: Element,
  outer: Direction | undefined,
): Direction | undefined {
  if (!dir || /^(?:span|bd[io]|a)$/.test(name)) return outer;
  return dir === 'rtl' ? dir : dir === 'ltr' && outer ? dir : undefined;
}

const readingOrder = [...Object.values(inlineNodes), ...Object.values(blockNodes)].filter(
  ({ html }) => html.read,
);

const create: HtmlReader['create'] = (name, attrs, content) =>
  nodeTypes[name as NodeName].create(
    attrs,
    typeof content === 'string' ? (content ? schema.text(content) : null) : content,
  );

/** Gathers the blocks within one element. */
class Blocks {
  private readonly done: Node[] = [];
  private line: Node[] = [];
  private items: FlatItem[] = [];
  /** The state of the box that Evernote has put before the line. */
  private tick: boolean | undefined;

  private dir: Direction | undefined;

  static of(nodes: ChildNode[], context: Context): Node[] {
    const blocks = new Blocks();
    for (const node of nodes) blocks.read(node, context);
    blocks.add();
    return blocks.done;
  }

  private add(...blocks: Node[]): void {
    this.endLine();
    for (const block of [...nestedLists(this.items.splice(0)), ...blocks]) this.done.push(block);
  }

  private trimLine(): void {
    const last = this.line.at(-1);
    if (last?.text?.endsWith(' '))
      this.line.splice(-1, 1, ...(last.nodeSize > 1 ? [last.cut(0, last.nodeSize - 1)] : []));
  }

  private endLine(): void {
    this.trimLine();
    while (this.line.at(-1)?.type === nodeTypes.hard_break) this.line.pop();
    const line = this.line.splice(0);
    // Editors write an empty line as a no-break space, where Gloss has margins.
    if (line.every((node) => node.text?.trim() === '')) return void (this.tick = undefined);
    const [checked, paragraph] = [
      this.tick,
      nodeTypes.paragraph.create({ dir: this.dir }, Fragment.fromArray(line)),
    ];
    this.tick = undefined;
    if (checked === undefined) this.add(paragraph);
    else this.items.push({ level: 1, checked, blocks: [paragraph] });
  }

  private addBreak(): void {
    if (this.tick !== undefined) return this.endLine();
    this.trimLine();
    if (this.line.length > 0) this.line.push(nodeTypes.hard_break.create());
  }

  private addText(data: string, { marks, keepsLines, dir }: Context): void {
    if (data.trim()) this.dir = dir;
    for (const [index, part] of (keepsLines ? data.split(/\r?\n/) : [data]).entries()) {
      if (index > 0) this.addBreak();
      const before = this.line.at(-1);
      const isAtGap = !before || before.type === nodeTypes.hard_break || before.text?.endsWith(' ');
      const collapsed = part.replace(/[ \t\r\n\f]+/g, ' ');
      const text = isAtGap ? collapsed.replace(/^ /, '') : collapsed;
      if (text) this.line.push(schema.text(text, marks));
    }
  }

  private read(node: ChildNode, outer: Context): void {
    if (isText(node)) return this.addText(node.data, outer);
    if (!isTag(node)) return;
    const style = styleOf(node);
    if (isUnseen(node, style)) return;
    if (outer.depth > DEEPEST_ELEMENT) throw tooDeep();
    const keepsLines = style['white-space']?.startsWith('pre') ?? outer.keepsLines;
    const context = {
      ...outer,
      marks: marksWithin(node, style, outer.marks),
      depth: outer.depth + 1,
      keepsLines,
      dir: directionWithin(node, outer.dir),
    };
    if (node.name === 'br') return this.addBreak();
    if (node.name === 'en-todo' && node !== context.itemBox) this.addTick(node);
    if (this.readNode(node, style, context) || this.readAsList(node, style, context)) return;
    if (blockTags.has(node.name)) this.endLine();
    for (const child of node.children) this.read(child, context);
    if (blockTags.has(node.name)) this.endLine();
  }

  /** Evernote may leave this element open, and the line's text then lies within it. */
  private addTick({ attribs }: Element): void {
    this.endLine();
    this.tick = attribs.checked === 'true';
  }

  /** Offers an element to each kind of node. Says whether one took it. */
  private readNode(element: Element, style: Style, context: Context): boolean {
    const reader: HtmlReader = {
      style,
      dir: context.dir,
      create,
      blocksIn: (nodes) => Blocks.of(nodes, { ...context, list: undefined }),
    };
    for (const { html, spec } of readingOrder) {
      const found = html.read?.(element, reader);
      if (!found) continue;
      if (spec.inline) this.line.push(...[found].flat().map((node) => node.mark(context.marks)));
      else this.add(...[found].flat());
      return true;
    }
    return false;
  }

  private readAsList(element: Element, style: Style, context: Context): boolean {
    const item = wordItem(element, style);
    if (item) {
      this.endLine();
      this.items.push({
        ...item,
        checked: null,
        blocks: Blocks.of(element.children, { ...context, list: undefined }),
      });
    } else if (isList(element)) this.readList(element, context);
    else return false;
    return true;
  }

  private readList(list: Element, context: Context): void {
    this.endLine();
    const { level: outerLevel = 0, items = this.items } = context.list ?? {};
    let number = list.name === 'ol' ? parseInt(list.attribs.start ?? '') || 1 : undefined;
    for (const child of list.children.filter((node) => !isBlank(node))) {
      const element = isTag(child) ? child : undefined;
      const level = Number(element?.attribs['data-aria-level']) || outerLevel + 1;
      const inner = { ...context, itemBox: element && boxOf(element), list: { level, items } };
      if (isList(child)) {
        this.read(child, inner);
        continue;
      }
      const item: FlatItem = {
        level,
        number,
        checked: element ? taskState(element, styleOf(element)) : null,
        blocks: [],
      };
      const position = items.push(item) - 1;
      item.blocks = Blocks.of(
        [child],
        element && endsInItsOnlySublist(element) ? inner : { ...inner, list: undefined },
      );
      // An item that only wraps a sublist has no bullet of its own.
      if (item.blocks.length === 0 && item.checked === null && items.length > position + 1)
        items.splice(position, 1);
      else if (number !== undefined) number++;
    }
  }
}

/** Reads a web page, or what a browser or word processor copies. Nothing in it is run or fetched. */
export function parseHtml(html: string): Node {
  // Google Docs breaks a line only with `br`, so a new line in its source is never content.
  const source = html.includes('id="docs-internal-guid') ? html.replace(/\r?\n\t*/g, '') : html;
  return documentFromDom(parseDocument(source).children);
}

export function documentFromDom(nodes: ChildNode[]): Node {
  const blocks = Blocks.of(nodes, { marks: Mark.none, depth: 0, keepsLines: false });
  return schema.node('doc', null, blocks.length > 0 ? blocks : nodeTypes.paragraph.create());
}
