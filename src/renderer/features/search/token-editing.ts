import { closeHistory, isHistoryTransaction } from 'prosemirror-history';
import { Plugin, TextSelection, type Command, type EditorState, type Transaction } from 'prosemirror-state';
import { writeCondition, type Condition } from '../../../shared/query/syntax';
import { liftableTokens } from '../../../shared/query/tokens';
import type { Range } from '../../../shared/text/tokenize';
import { isToken, sourceOf, textOf, tokenCount, tokenNode } from './query-schema';

/** Takes a range out of the text, with the space after it, and adds tokens after the others. */
function replaceWithTokens(transaction: Transaction, { from, to }: Range, sources: string[]): Transaction {
  const start = tokenCount(transaction.doc);
  const text = textOf(transaction.doc);
  const takesSpace = text[to] === ' ' && (from === 0 || text[from - 1] === ' ');
  transaction.delete(start + from, start + Math.min(text.length, to + Number(takesSpace)));
  return transaction.insert(start, sources.map(tokenNode));
}

/** Puts a token in place of part of the text, and the caret at the end. */
export function makeToken({ tr }: EditorState, range: Range, condition: Condition): Transaction {
  replaceWithTokens(tr, range, [writeCondition(condition)]);
  return closeHistory(tr.setSelection(TextSelection.create(tr.doc, tr.doc.content.size)));
}

/** Turns all the finished syntax in the text into tokens. */
function liftAll(transaction: Transaction): Transaction {
  for (;;) {
    const text = textOf(transaction.doc);
    const [clause] = liftableTokens(`${text} `);
    if (!clause) return transaction;
    const range = { from: clause[0]?.from ?? 0, to: clause.at(-1)?.to ?? 0 };
    replaceWithTokens(
      transaction,
      range,
      clause.map(({ from, to }) => text.slice(from, to)),
    );
  }
}

export const finishTokens: Command = (state, dispatch) => {
  const transaction = liftAll(state.tr);
  if (transaction.docChanged) dispatch?.(transaction);
  return transaction.docChanged;
};

function moveTokensFirst(transaction: Transaction): void {
  const { doc, selection } = transaction;
  let [position, placed] = [0, 0];
  let caret = tokenCount(doc);
  for (const node of doc.children) {
    if (!isToken(node)) caret += Math.max(0, Math.min(node.nodeSize, selection.head - position));
    else if (position > placed++) transaction.delete(position, position + 1).insert(placed - 1, node);
    position += node.nodeSize;
  }
  if (transaction.docChanged) transaction.setSelection(TextSelection.create(transaction.doc, caret));
}

/** The text that the last token left behind, if typing made that token. */
type LeftBehind = string | undefined;

/** A space has just been typed: it ends a token, or an `OR` that wants the last token back where it was typed. */
function afterSpace(transaction: Transaction, leftBehind: LeftBehind): void {
  const { doc, selection } = transaction;
  const [start, text] = [tokenCount(doc), textOf(doc)];
  if (leftBehind && start > 0 && text === `${leftBehind}OR `) {
    transaction
      .insertText(doc.child(start - 1).textContent, start + leftBehind.length)
      .delete(start - 1, start);
    return;
  }
  const clause = liftableTokens(text).find(
    (conditions) => conditions.at(-1)?.to === selection.head - start - 1,
  );
  if (!clause) return;
  const range = { from: clause[0]?.from ?? 0, to: selection.head - start - 1 };
  replaceWithTokens(
    transaction,
    range,
    clause.map(({ from, to }) => text.slice(from, to)),
  );
  transaction.setMeta(tokenRules, text.slice(0, range.from));
}

/** Keeps tokens before the text, and makes them of typed and pasted syntax. */
export const tokenRules: Plugin<LeftBehind> = new Plugin<LeftBehind>({
  state: {
    init: () => undefined,
    apply(transaction, leftBehind, before, { doc }) {
      const isSameTokens = tokenCount(before.doc) === tokenCount(doc);
      return (transaction.getMeta(tokenRules) as LeftBehind) ?? (isSameTokens ? leftBehind : undefined);
    },
  },
  appendTransaction(transactions, before, state) {
    const edit = transactions.find((transaction) => transaction.docChanged);
    if (!edit || isHistoryTransaction(edit) || edit.getMeta(tokenRules) !== undefined) return null;
    const { tr, doc, selection } = state;
    moveTokensFirst(tr);
    const inserted =
      doc.content.size - before.doc.content.size + (before.selection.to - before.selection.from);
    const endsInSpace = /\s$/.test(selection.$head.nodeBefore?.text ?? '');
    // Dictation and input methods bring several words at once.
    if (edit.getMeta('uiEvent') || (endsInSpace && inserted > 1)) liftAll(tr);
    else if (endsInSpace && inserted === 1) afterSpace(tr, tokenRules.getState(state));
    return tr.docChanged ? tr : null;
  },
  props: {
    handleDOMEvents: {
      // Text cannot be moved while it is being composed, so that starts where it will stay.
      compositionstart(view) {
        const { doc, tr } = view.state;
        // The page's own caret, since a move just before this has not reached the state yet.
        const caret = getSelection();
        if (!caret?.isCollapsed || !caret.focusNode) return;
        if (view.posAtDOM(caret.focusNode, caret.focusOffset) >= tokenCount(doc)) return;
        view.dispatch(tr.setSelection(TextSelection.create(doc, tokenCount(doc))));
        view.focus();
      },
    },
  },
});

/** Marks a transaction whose text is to stay as it is. */
export const verbatim = (transaction: Transaction) => transaction.setMeta(tokenRules, '');

/** The token that is the whole selection, if one is. */
export function selectedToken({ selection }: EditorState): string | undefined {
  const node = selection.$from.nodeAfter;
  return selection.to === selection.from + 1 && node && isToken(node) ? sourceOf(node) : undefined;
}
