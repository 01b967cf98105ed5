import type { DOMOutputSpec, Node } from 'prosemirror-model';
import type { NodeViewConstructor } from 'prosemirror-view';
import type { NodeName } from '../../../shared/document/nodes';
import { attachmentView, drawAttachment } from './attachment';
import { drawChip } from './chip';
import { codeBlockView } from './code-block';
import { directedView, drawDirected } from './directed-blocks';
import { drawImage, imageView } from './image';

/** How a kind of node is drawn, where its `toDOM` is not enough. */
interface NodeDrawing {
  /** In the editor. */
  editing?: NodeViewConstructor;
  /** In previews and History. */
  reading?: (node: Node) => DOMOutputSpec;
  /** On paper, where that differs from reading. */
  printing?: (node: Node) => DOMOutputSpec;
}

const directed = { editing: directedView, printing: drawDirected };

const drawings: Partial<Record<NodeName, NodeDrawing>> = {
  blockquote: directed,
  code_block: { editing: codeBlockView },
  bullet_list: directed,
  ordered_list: directed,
  table: directed,
  image: { editing: imageView, reading: drawImage },
  attachment: { editing: attachmentView, reading: drawAttachment },
  chip: { printing: drawChip },
};

/** One way of drawing, for each kind of node that has it. */
export function nodeViewsFor<Use extends keyof NodeDrawing>(use: Use) {
  const entries = Object.entries(drawings).flatMap(([name, { [use]: draw }]) => (draw ? [[name, draw]] : []));
  return Object.fromEntries(entries) as Record<string, NonNullable<NodeDrawing[Use]>>;
}
