import { deleteSelection } from 'prosemirror-commands';
import { closeHistory } from 'prosemirror-history';
import { type Command, NodeSelection, Plugin, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Handler, Responder } from '../../../shared/actions/chain';
import { tokenMenu } from '../../../shared/menu/search-menus';
import { messages } from '../../../shared/messages';
import { tokenFor } from '../../../shared/query/suggestions';
import { type Condition, writeCondition } from '../../../shared/query/syntax';
import { conditionOf } from '../../../shared/query/tokens';
import { commandOffer } from '../../base/actions/editor-commands';
import { send } from '../../base/actions/responders';
import { showContextMenu } from '../../base/menus/context-menu';
import { knownTags } from '../../notes/list/overview';
import { isToken, textOf, tokenCount, tokenNode } from './query-schema';
import { makeToken, selectedToken, verbatim } from './token-editing';

const tokenFromSelection: Command = (state, dispatch) => {
  const start = tokenCount(state.doc);
  const range = { from: state.selection.from - start, to: state.selection.to - start };
  const condition = range.from >= 0 && tokenFor(textOf(state.doc).slice(range.from, range.to), knownTags());
  if (condition) dispatch?.(makeToken(state, range, condition));
  return Boolean(condition);
};

const changeToken =
  (changed: Condition): Command =>
  ({ tr, selection }, dispatch) => {
    tr.replaceWith(selection.from, selection.to, tokenNode(writeCondition(changed)));
    dispatch?.(closeHistory(tr.setSelection(NodeSelection.create(tr.doc, selection.from))));
    return true;
  };

const tokenToText: Command = (state, dispatch) => {
  const source = selectedToken(state);
  if (!source) return false;
  const transaction = verbatim(state.tr).deleteSelection();
  const start = tokenCount(transaction.doc);
  transaction.insertText(textOf(state.doc) ? `${source} ` : source, start);
  dispatch?.(
    closeHistory(transaction.setSelection(TextSelection.create(transaction.doc, start + source.length))),
  );
  return true;
};

export function tokenResponder(view: EditorView): Responder {
  const withToken =
    (handle: (condition: Condition, argument?: string) => ReturnType<Handler> | false): Handler =>
    (argument) => {
      const source = selectedToken(view.state);
      return (source !== undefined && handle(conditionOf(source), argument)) || 'hidden';
    };
  return {
    'selection.makeChip': () => commandOffer(view, tokenFromSelection) ?? 'hidden',
    'chip.toText': withToken(() => commandOffer(view, tokenToText)),
    'token.remove': withToken(() => commandOffer(view, deleteSelection)),
    'token.negate': withToken((condition) =>
      commandOffer(view, changeToken({ ...condition, negated: !condition.negated }), () => ({
        state: condition.negated ? 'on' : 'off',
      })),
    ),
    'token.changeKind': withToken((condition, kind) => {
      const changed = { ...condition, kind: kind as Condition['kind'] };
      const isPossible =
        Object.hasOwn(messages.search.kinds, condition.kind) &&
        conditionOf(writeCondition(changed)).kind === kind;
      return (
        isPossible &&
        commandOffer(view, changeToken(changed), () => ({ state: kind === condition.kind ? 'on' : 'off' }))
      );
    }),
  };
}

function showTokenMenu(view: EditorView, event = new MouseEvent('contextmenu')): boolean {
  const row = selectedToken(view.state) && view.nodeDOM(view.state.selection.from);
  if (!(row instanceof HTMLElement)) return false;
  showContextMenu({ label: () => messages.search.tokenActions, build: tokenMenu }, undefined, {
    row,
    event,
    from: view.dom,
  });
  return true;
}

function selectToken(view: EditorView, position: number): boolean {
  view.focus();
  view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, position)));
  return true;
}

/** The browser selects a token while the button is still down, so by the click it is too late to ask. */
let selectedBeforePress: number | undefined;

/** A tap selects a token. A second tap, a right click, a long press or Enter opens its menu. */
export const tokenTaps = new Plugin({
  props: {
    handleClickOn(view, _position, node, position, event, isDirect) {
      if (!isDirect || !isToken(node) || event.button !== 0 || event.shiftKey) return false;
      return position === selectedBeforePress ? showTokenMenu(view) : selectToken(view, position);
    },
    handleDoubleClickOn: (view, _position, node) => isToken(node) && showTokenMenu(view),
    handleKeyDown: (view, { key }) =>
      (key === 'Enter' && showTokenMenu(view)) || (key === '-' && send({ id: 'token.negate' }, view.dom)),
    handleDOMEvents: {
      pointerdown({ state }) {
        selectedBeforePress = selectedToken(state) === undefined ? undefined : state.selection.from;
      },
      contextmenu(view, event) {
        const token = (event.target as Element).closest('.token');
        if (token) selectToken(view, view.posAtDOM(token, 0));
        return showTokenMenu(view, event);
      },
    },
  },
});
