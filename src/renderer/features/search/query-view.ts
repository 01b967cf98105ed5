import { deleteSelection } from 'prosemirror-commands';
import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { Fragment, Slice } from 'prosemirror-model';
import { AllSelection, type Command, EditorState, TextSelection } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { create } from 'zustand';
import { messages } from '../../../shared/messages';
import { MAX_QUERY_LENGTH } from '../../../shared/query/syntax';
import { addResponders, chainChanged } from '../../base/actions/responders';
import { showPane } from '../../base/layout/layout';
import { closeCompletion } from '../../base/menus/completion-store';
import { searchFor, useLibrary } from '../../notes/list/library';
import { openRow } from '../../notes/list/open-row';
import { makeEditable } from '../selection/editable-text';
import { heldSelection } from '../selection/held-selection';
import { dismissBar } from '../selection/tracker';
import { asOneLine, contentFor, querySchema, textNodes } from './query-schema';
import { searchCompletion } from './search-completion';
import { finishTokens, tokenRules, verbatim } from './token-editing';
import { tokenResponder, tokenTaps } from './token-responder';
import { tokenView } from './token-view';

export const useQueryView = create<{ view?: EditorView }>(() => ({}));

const handled =
  (work: (view: EditorView) => unknown): Command =>
  (_state, _dispatch, view) => {
    if (view) work(view);
    return true;
  };

const keys = keymap({
  Enter: handled((view) => {
    finishTokens(view.state, view.dispatch);
    void openRow(0, { focus: true });
  }),
  'Shift-Enter': () => true,
  Backspace: deleteSelection,
  Delete: deleteSelection,
  ArrowDown: handled(() => {
    document.querySelector<HTMLElement>('.note-list')?.focus();
    void openRow(0);
  }),
  Escape: handled((view) => {
    searchFor('');
    closeCompletion(view);
  }),
});

const queryIn = ({ state }: EditorView) => state.doc.textContent.slice(0, MAX_QUERY_LENGTH);

function show(view: EditorView, query: string): void {
  const { doc, tr } = view.state;
  tr.replaceWith(0, doc.content.size, contentFor(query));
  view.dispatch(verbatim(tr.setSelection(TextSelection.create(tr.doc, tr.doc.content.size))));
}

/** The search field is a one-line editor, so that it has tokens, the note's selection actions, and its own undo. */
export function mountQueryView(element: HTMLElement): () => void {
  const view: EditorView = new EditorView(
    { mount: element },
    {
      state: EditorState.create({
        schema: querySchema,
        plugins: [history(), tokenRules, tokenTaps, searchCompletion, keys, heldSelection],
      }),
      attributes: {
        role: 'searchbox',
        'aria-label': messages.library.searchLabel,
        spellcheck: 'false',
        dir: 'auto',
      },
      nodeViews: { token: tokenView },
      dispatchTransaction(transaction) {
        view.updateState(view.state.apply(transaction));
        if (transaction.docChanged) searchFor(queryIn(view));
        chainChanged();
      },
      clipboardTextSerializer: ({ content }) => content.textBetween(0, content.size).trimEnd(),
      clipboardTextParser: (text) => new Slice(Fragment.from(textNodes(text)), 0, 0),
      // The field has no paragraphs, and their words must not run together.
      transformPastedHTML: (html) =>
        html.replace(/<\/(?:p|div|li|h\d|t[dh]|pre)>(?=\s*<[^/])|<br\b/gi, ' $&'),
      transformPasted: asOneLine,
    },
  );
  makeEditable(view, () => undefined);
  addResponders(view.dom, tokenResponder(view));
  useQueryView.setState({ view });

  const focus = (query: string | undefined) => {
    showPane('list');
    if (query === undefined) view.dispatch(view.state.tr.setSelection(new AllSelection(view.state.doc)));
    else searchFor(query.slice(0, MAX_QUERY_LENGTH));
    view.focus();
    // This selection is for typing over.
    dismissBar();
  };
  const cleanUps = [
    addResponders(document.body, { 'library.search': (query) => ({ run: () => focus(query) }) }),
    useLibrary.subscribe(({ query }) => query !== queryIn(view) && show(view, query)),
    () => view.destroy(),
  ];
  return () => cleanUps.forEach((cleanUp) => cleanUp());
}
