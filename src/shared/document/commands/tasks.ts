import type { Node } from 'prosemirror-model';
import { liftListItem, wrapRangeInList } from 'prosemirror-schema-list';
import type { Command, EditorState, Transaction } from 'prosemirror-state';
import { nodeTypes } from '../schema';
import type { BlockStyle } from './compose';

/** The list items whose own line is selected. */
function selectedItems({
  doc,
  selection,
}: Pick<EditorState, 'doc' | 'selection'>): [item: Node, position: number][] {
  const items: [Node, number][] = [];
  doc.nodesBetween(selection.from, selection.to, (node, position, parent, index) => {
    if (node.isTextblock && index === 0 && parent?.type === nodeTypes.list_item)
      items.push([parent, position - 1]);
    return !node.isTextblock;
  });
  return items;
}

export function setChecked(transaction: Transaction, checked: boolean | null): Transaction {
  for (const [item, position] of selectedItems(transaction)) {
    if (item.attrs.checked !== checked) transaction.setNodeAttribute(position, 'checked', checked);
  }
  return transaction;
}

/** Whether the caret's item is ticked: null if it is no task, and nothing if there is no item. */
export function checkedAtCaret({
  selection: { $from },
}: Pick<EditorState, 'selection'>): boolean | null | undefined {
  return $from.depth > 1 ? ($from.node(-1).attrs.checked as boolean | null | undefined) : undefined;
}

export const isTask = (state: EditorState) => typeof checkedAtCaret(state) === 'boolean';

/** Makes the selected lines tasks, in a new list unless they are in one. Says whether it could. */
export function makeTasks(transaction: Transaction, checked: boolean): boolean {
  const range = transaction.selection.$from.blockRange(transaction.selection.$to);
  if (
    checkedAtCaret(transaction) === undefined &&
    !(range && wrapRangeInList(transaction, range, nodeTypes.bullet_list))
  )
    return false;
  setChecked(transaction, checked);
  return true;
}

export const taskList: BlockStyle = {
  isActive: isTask,
  toggle(state, dispatch) {
    if (isTask(state)) return liftListItem(nodeTypes.list_item)(state, dispatch);
    const range = state.selection.$from.blockRange(state.selection.$to);
    const applies =
      checkedAtCaret(state) !== undefined ||
      (range !== null && wrapRangeInList(null, range, nodeTypes.bullet_list));
    if (applies && dispatch) {
      const { tr } = state;
      makeTasks(tr, false);
      dispatch(tr);
    }
    return applies;
  },
};

export const toggleTask: Command = (state, dispatch) => {
  if (!isTask(state)) return false;
  dispatch?.(setChecked(state.tr, !checkedAtCaret(state)));
  return true;
};
