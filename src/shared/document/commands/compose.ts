import { EditorState, Selection, type Command, type Transaction } from 'prosemirror-state';

/** Runs a command on what a transaction has made so far, and adds its steps. Says whether it applied. */
export function continueWith(transaction: Transaction, command: Command): boolean {
  const { doc, selection } = transaction;
  return command(EditorState.create({ doc, selection }), (next) => {
    for (const step of next.steps) transaction.step(step);
    transaction.setSelection(Selection.fromJSON(transaction.doc, next.selection.toJSON()));
  });
}

/** Where a command does not apply, `prepare` may make it apply. Both are then one edit. */
export const preparedBy =
  (prepare: Command, command: Command): Command =>
  (state, dispatch) => {
    if (command(state)) return command(state, dispatch);
    const { tr } = state;
    if (!continueWith(tr, prepare)) return false;
    if (!dispatch) return command(EditorState.create({ doc: tr.doc, selection: tr.selection }));
    if (!continueWith(tr, command)) return false;
    dispatch(tr.scrollIntoView());
    return true;
  };

export interface BlockStyle {
  isActive: (state: EditorState) => boolean;
  toggle: Command;
}
