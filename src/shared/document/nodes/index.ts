import type { Node } from 'prosemirror-model';
import { attachment } from './attachment';
import { blockquote } from './blockquote';
import { chip } from './chip';
import { codeBlock } from './code-block';
import type { BlockDefinition, InlineDefinition } from './definition';
import { hardBreak } from './hard-break';
import { heading } from './heading';
import { horizontalRule } from './horizontal-rule';
import { image } from './image';
import { bulletList, listItem, orderedList } from './list';
import { paragraph } from './paragraph';
import { table, tableCell, tableHeader, tableRow } from './table';

/** The first is what ProseMirror makes where it needs a block. */
export const blockNodes = {
  paragraph,
  heading,
  blockquote,
  code_block: codeBlock,
  horizontal_rule: horizontalRule,
  bullet_list: bulletList,
  ordered_list: orderedList,
  list_item: listItem,
  table,
  table_row: tableRow,
  table_cell: tableCell,
  table_header: tableHeader,
} satisfies Record<string, BlockDefinition>;

export const inlineNodes = { hard_break: hardBreak, image, attachment, chip } satisfies Record<
  string,
  InlineDefinition
>;

export type NodeName = keyof typeof blockNodes | keyof typeof inlineNodes;

export const nodeDefinitions = { ...blockNodes, ...inlineNodes };

export const blockDefinitionOf = ({ type }: Node): BlockDefinition =>
  blockNodes[type.name as keyof typeof blockNodes];
export const inlineDefinitionOf = ({ type }: Node): InlineDefinition =>
  inlineNodes[type.name as keyof typeof inlineNodes];
