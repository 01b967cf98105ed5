import { chainCommands, exitCode, newlineInCode } from 'prosemirror-commands';
import { undoInputRule } from 'prosemirror-inputrules';
import { liftListItem, sinkListItem, splitListItem } from 'prosemirror-schema-list';
import { Selection, TextSelection, type Command } from 'prosemirror-state';
import { goToNextCell } from 'prosemirror-tables';
import { nextCellOrRow } from '../../shared/document/commands/tables';
import { checkedAtCaret, isTask } from '../../shared/document/commands/tasks';
import { nodeTypes } from '../../shared/document/schema';
import { platform } from '../host/host';
import { linkTypedAddress } from './input-rules';

const insertLineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(nodeTypes.hard_break.create()).scrollIntoView());
  return true;
};

/** The item that follows a task is an open task. */
const splitItem: Command = (state, dispatch) =>
  splitListItem(nodeTypes.list_item, isTask(state) ? { checked: false } : undefined)(state, dispatch);

/** Lets the key go on to its usual meaning, so it needs a keymap of its own. */
export const linkBeforeEnter: Command = (state, dispatch) => {
  const linking = linkTypedAddress(state);
  if (linking) dispatch?.(linking);
  return false;
};

/** Enter after three backticks, and perhaps a language, starts a block of code. */
const startCodeBlock: Command = ({ selection: { $from, empty }, tr }, dispatch) => {
  const { parent } = $from;
  const language = parent.content.size < 30 ? /^```([\w+#-]*)$/.exec(parent.textContent)?.[1] : undefined;
  if (!empty || language === undefined || parent.type !== nodeTypes.paragraph) return false;
  const start = $from.start();
  tr.delete(start, $from.end()).setBlockType(start, start, nodeTypes.code_block, { language });
  if (tr.doc.resolve(start).parent.type !== nodeTypes.code_block) return false;
  dispatch?.(tr);
  return true;
};

/** A new line of code is indented as the last one was. */
const newLineOfCode: Command = ({ selection: { $from, $to }, tr }, dispatch) => {
  if (!$from.parent.type.spec.code || !$from.sameParent($to)) return false;
  const line = $from.parent
    .textBetween(Math.max(0, $from.parentOffset - 1_000), $from.parentOffset)
    .split('\n')
    .at(-1);
  dispatch?.(tr.insertText(`\n${/^[ \t]*(?=\S)/.exec(line ?? '')?.[0] ?? ''}`).scrollIntoView());
  return true;
};

const indentCode: Command = ({ selection, tr }, dispatch) => {
  if (!selection.$from.parent.type.spec.code || !selection.empty) return false;
  dispatch?.(tr.insertText('  '));
  return true;
};

/** Tab on a list's first item has nothing to nest it under, and must not send the focus away instead. */
const stayInList: Command = (state) => checkedAtCaret(state) !== undefined;

/** A browser would stop at the last block that it has laid out. */
const toEdge =
  (edge: 'atStart' | 'atEnd', extend: boolean): Command =>
  ({ doc, selection, tr }, dispatch) => {
    const { $head } = Selection[edge](doc);
    dispatch?.(
      tr.setSelection(TextSelection.between(extend ? selection.$anchor : $head, $head)).scrollIntoView(),
    );
    return true;
  };

const [startKey, endKey] = platform === 'mac' ? ['Mod-ArrowUp', 'Mod-ArrowDown'] : ['Mod-Home', 'Mod-End'];

/** Enter on a second empty line at the end of a code block leaves it. */
const leaveCodeBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  const { parent, parentOffset, pos } = $from;
  if (!empty || !parent.type.spec.code || parentOffset < parent.content.size) return false;
  const blank = /\n[ \t]*\n$/.exec(parent.textBetween(Math.max(0, parentOffset - 200), parentOffset))?.[0];
  if (!blank) return false;
  return exitCode(
    state,
    dispatch && ((transaction) => dispatch(transaction.delete(pos - blank.length, pos))),
  );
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
  Enter: chainCommands(leaveCodeBlock, newLineOfCode, startCodeBlock, splitItem),
  'Shift-Enter': chainCommands(newlineInCode, insertLineBreak),
  'Mod-Enter': exitCode,
  Backspace: chainCommands(undoInputRule, unformatAtStart),
  Tab: chainCommands(nextCellOrRow, indentCode, sinkListItem(nodeTypes.list_item), stayInList),
  [startKey]: toEdge('atStart', false),
  [endKey]: toEdge('atEnd', false),
  [`Shift-${startKey}`]: toEdge('atStart', true),
  [`Shift-${endKey}`]: toEdge('atEnd', true),
  'Shift-Tab': chainCommands(goToNextCell(-1), liftListItem(nodeTypes.list_item)),
};
