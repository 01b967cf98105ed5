import { closeHistory } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { Selection, type Command, type Transaction } from 'prosemirror-state';
import type { Range } from '../../text/tokenize';
import { markTypes, nodeTypes, schema } from '../schema';

/** Puts a block in place of the caret's empty line or after its line, with a line to go on in, and the caret there. */
export function placeBlock(transaction: Transaction, block: Node): Transaction {
  const { $to } = transaction.selection;
  let { depth } = $to;
  while (
    depth > 0 &&
    !$to.node(depth - 1).canReplaceWith($to.indexAfter(depth - 1), $to.indexAfter(depth - 1), block.type)
  )
    depth--;
  const end = depth === 0 ? $to.pos : $to.after(depth);
  const isEmptyLine =
    depth === $to.depth && depth > 0 && $to.parent.content.size === 0 && $to.index(depth - 1) > 0;
  const start = isEmptyLine ? $to.before(depth) : end;
  const isLast = !transaction.doc.resolve(end).nodeAfter?.isTextblock;
  transaction.replaceWith(start, end, isLast ? [block, nodeTypes.paragraph.create()] : block);
  const caret = Selection.findFrom(transaction.doc.resolve(start), 1, true);
  return (caret ? transaction.setSelection(caret) : transaction).scrollIntoView();
}

export const insertBlock =
  (make: () => Node): Command =>
  (state, dispatch) => {
    dispatch?.(closeHistory(placeBlock(state.tr, make())));
    return true;
  };

/** Links a range, or writes the address as a link where the range is empty. */
export function placeLink(transaction: Transaction, { from, to }: Range, href: string): Transaction {
  const link = markTypes.link.create({ href });
  return from === to
    ? transaction.insert(from, schema.text(href, [link]))
    : transaction.addMark(from, to, link);
}
