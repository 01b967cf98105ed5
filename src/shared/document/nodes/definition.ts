import type { ChildNode, Element } from 'domhandler';
import type MarkdownIt from 'markdown-it';
import type { ParseSpec } from 'prosemirror-markdown';
import type { Attrs, DOMOutputSpec, Node, NodeSpec } from 'prosemirror-model';
import type { Direction } from '../markup/direction';
import type { Style } from '../markup/elements';

/** What a block can ask of the Markdown writer. */
export interface BlockWriter {
  /** What Markdown has no signs for must be said in HTML, so that reading it gives the same note. */
  exact: boolean;
  /** The block follows another of its kind, and must be written differently if the two would read as one. */
  isAlternate: boolean;
  line(block: Node, options?: { isOneLine?: boolean; whenEmpty?: string }): string;
  blocks(nodes: readonly Node[]): string;
}

/** Where an inline node stands in the line that is being written. */
export interface InlinePlace {
  nodes: readonly Node[];
  index: number;
  /** A heading or a cell must stay on one line. */
  isOneLine: boolean;
  /** The plain way of writing this line did not read back the same, so nothing doubtful may be used. */
  isCareful: boolean;
  /** The comment that names a link over this node, for a node that is itself written as a link. */
  outerLink: string;
}

/** What a node can ask of the HTML reader, about the element that it is offered. */
export interface HtmlReader {
  style: Style;

  dir: Direction | undefined;
  /** Makes a node of any kind. A string is taken as its text. */
  create(name: string, attrs?: Attrs | null, content?: Node | readonly Node[] | string): Node;
  blocksIn(nodes: ChildNode[]): Node[];
}

/** Where the things that a note points to are found from an exported page. */
export interface HtmlPage {
  /** Nothing, if the linked note is not in the export. */
  addressOfNote(link: { label: string; target: string }): string | undefined;
  /** Nothing, if the file is not a stored one. */
  addressOfFile(src: string, name: string, isPicture: boolean): string | undefined;
}

interface Definition<Writer> {
  /** The model, and how the editor draws the node and copies it. `leafText` is the plain text of a leaf. */
  spec: NodeSpec;
  markdown: {
    /** The markdown-it tokens that stand for this node. */
    tokens: Record<string, ParseSpec>;
    /** Adds the rules that make those tokens, where markdown-it has none. */
    syntax?(tokenizer: MarkdownIt): void;
    write(node: Node, writer: Writer): string;
  };
  html: {
    /**
     * Gives the nodes that an element from another app stands for, or nothing if it is not of this kind.
     * `null` is for a node that its parent or the reader itself makes.
     */
    read: ((element: Element, reader: HtmlReader) => Node | Node[] | undefined) | null;
    /** The node in an exported page. `0` marks the place of its content. */
    write(node: Node, page: HtmlPage): DOMOutputSpec;
  };
}

export interface BlockDefinition extends Definition<BlockWriter> {
  /** The block as lines of plain text, where that is more than the lines of its content. */
  plainText?(node: Node, linesOf: (block: Node) => string[]): string[];
}

export type InlineDefinition = Definition<InlinePlace>;

/** For a node that is exported as the editor draws it. */
export const asInEditor = (node: Node): DOMOutputSpec => node.type.spec.toDOM?.(node) ?? ['div', 0];

/** For a token whose rule has already worked out the node's attributes. */
export const attrsInMeta = (token: { meta: unknown }) => token.meta as Attrs | null;
