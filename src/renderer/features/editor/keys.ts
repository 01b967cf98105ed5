import { chainCommands, exitCode, newlineInCode } from 'prosemirror-commands';
import { undoInputRule } from 'prosemirror-inputrules';
import { liftListItem, sinkListItem } from 'prosemirror-schema-list';
import { Selection, TextSelection, type Command } from 'prosemirror-state';
import { goToNextCell } from 'prosemirror-tables';
import {
  leaveByBlankLines,
  leaveInlineCode,
  leaveLastCodeBlock,
  newLineOfCode,
  shiftCode,
} from '../../../shared/document/commands/code';
import { splitItem } from '../../../shared/document/commands/lists';
import { cellBelowOrRow, nextCellOrRow } from '../../../shared/document/commands/tables';
import { checkedAtCaret } from '../../../shared/document/commands/tasks';
import { nodeTypes } from '../../../shared/document/schema';
import { platform } from '../../base/host/host';
import { startCodeBlock } from './input-rules';
import { linkTypedAddress } from './typed-links';

const insertLineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(nodeTypes.hard_break.create()).scrollIntoView());
  return true;
};

/** Links the address before the caret, and returns false so that Enter still ends the line. It needs its own keymap. */
export const linkBeforeEnter: Command = (state, dispatch) => {
  const linking = linkTypedAddress(state);
  if (linking) dispatch?.(linking);
  return false;
};

/** Shift+Tab and F6 still leave the note, and from a selection Tab goes on to its bar. */
const insertTab: Command = ({ selection, tr }, dispatch) => {
  if (!selection.empty || !selection.$from.parent.isTextblock) return false;
  dispatch?.(tr.insertText('\t'));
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
  Enter: chainCommands(cellBelowOrRow, leaveByBlankLines, newLineOfCode, startCodeBlock, splitItem),
  'Shift-Enter': chainCommands(newlineInCode, insertLineBreak),
  'Mod-Enter': exitCode,
  Backspace: chainCommands(undoInputRule, unformatAtStart),
  Tab: chainCommands(
    nextCellOrRow,
    shiftCode('in'),
    sinkListItem(nodeTypes.list_item),
    stayInList,
    insertTab,
  ),
  ArrowDown: leaveLastCodeBlock,
  ArrowRight: leaveInlineCode,
  [startKey]: toEdge('atStart', false),
  [endKey]: toEdge('atEnd', false),
  [`Shift-${startKey}`]: toEdge('atStart', true),
  [`Shift-${endKey}`]: toEdge('atEnd', true),
  'Shift-Tab': chainCommands(goToNextCell(-1), shiftCode('out'), liftListItem(nodeTypes.list_item)),
};
