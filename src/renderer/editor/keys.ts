import { chainCommands, exitCode, newlineInCode } from 'prosemirror-commands';
import { undoInputRule } from 'prosemirror-inputrules';
import { liftListItem, sinkListItem, splitListItem } from 'prosemirror-schema-list';
import type { Command } from 'prosemirror-state';
import { goToNextCell } from 'prosemirror-tables';
import { nodeTypes } from '../../shared/document/schema';

const insertLineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(nodeTypes.hard_break.create()).scrollIntoView());
  return true;
};

/** The item that follows a task is an open task. */
const splitItem: Command = (state, dispatch) => {
  const { $from } = state.selection;
  const isTask = $from.depth > 1 && typeof $from.node(-1).attrs.checked === 'boolean';
  return splitListItem(nodeTypes.list_item, isTask ? { checked: false } : undefined)(state, dispatch);
};

/** Enter on a second empty line at the end of a code block leaves it. */
const leaveCodeBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  const { parent, parentOffset, pos } = $from;
  if (!empty || !parent.type.spec.code || parentOffset < parent.content.size) return false;
  if (parent.textBetween(Math.max(0, parentOffset - 2), parentOffset) !== '\n\n') return false;
  return exitCode(state, dispatch && ((transaction) => dispatch(transaction.delete(pos - 2, pos))));
};

/** Backspace at the start of a list item takes it out of its list, and of a heading makes it plain, before any joining. */
const unformatAtStart: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.parentOffset > 0 || $from.depth === 0) return false;
  if ($from.depth > 1 && $from.node(-1).type === nodeTypes.list_item && $from.index(-1) === 0) {
    return liftListItem(nodeTypes.list_item)(state, dispatch);
  }
  const isTitle = $from.pos === 1 && $from.parent.type === nodeTypes.heading;
  const follows = state.doc.resolve($from.before()).nodeBefore;
  if ($from.parent.type === nodeTypes.paragraph || isTitle || follows?.content.size === 0) return false;
  dispatch?.(state.tr.setBlockType($from.pos, $from.pos, nodeTypes.paragraph));
  return true;
};

/** Keys that edit the text. Shortcuts for actions are in the catalogue, and go through the responder chain. */
export const noteKeys: Record<string, Command> = {
  Enter: chainCommands(leaveCodeBlock, splitItem),
  'Shift-Enter': chainCommands(newlineInCode, insertLineBreak),
  'Mod-Enter': exitCode,
  Backspace: chainCommands(undoInputRule, unformatAtStart),
  Tab: chainCommands(goToNextCell(1), sinkListItem(nodeTypes.list_item)),
  'Shift-Tab': chainCommands(goToNextCell(-1), liftListItem(nodeTypes.list_item)),
};
