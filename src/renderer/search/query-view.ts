import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { Schema } from 'prosemirror-model';
import { AllSelection, EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { MAX_QUERY_LENGTH } from '../../shared/api';
import { messages } from '../../shared/messages';
import { addResponders, chainChanged } from '../actions/responders';
import { makeEditable } from '../editor/editable-text';
import { heldSelection } from '../editor/held-selection';
import { openRow } from '../library/open-row';
import { useLibrary } from '../library/store';
import { showPane } from '../window/layout';

const querySchema = new Schema({ nodes: { doc: { content: 'text*' }, text: {} } });

const handled = (work: () => unknown) => () => {
  work();
  return true;
};

const keys = keymap({
  Enter: handled(() => openRow(0, { focus: true })),
  ArrowDown: handled(() => {
    document.querySelector<HTMLElement>('.note-list')?.focus();
    void openRow(0);
  }),
  Escape: handled(() => useLibrary.setState({ query: '' })),
});

/** The search field is a one-line editor, so that it has the note's selection actions and an undo history of its own. */
export function mountQueryView(element: HTMLElement): () => void {
  const view: EditorView = new EditorView(
    { mount: element },
    {
      state: EditorState.create({ schema: querySchema, plugins: [history(), keys, heldSelection] }),
      attributes: {
        role: 'searchbox',
        'aria-label': messages.library.searchLabel,
        spellcheck: 'false',
        dir: 'auto',
      },
      dispatchTransaction(transaction) {
        view.updateState(view.state.apply(transaction));
        if (transaction.docChanged)
          useLibrary.setState({ query: view.state.doc.textContent.slice(0, MAX_QUERY_LENGTH) });
        chainChanged();
      },
      handlePaste(_view, event) {
        const line = event.clipboardData
          ?.getData('text/plain')
          .replace(/\s+/g, ' ')
          .slice(0, MAX_QUERY_LENGTH);
        if (line) view.dispatch(view.state.tr.insertText(line).scrollIntoView());
        return true;
      },
    },
  );
  makeEditable(view, () => undefined);

  const focus = () => {
    showPane('list');
    view.dispatch(view.state.tr.setSelection(new AllSelection(view.state.doc)));
    view.focus();
  };
  const cleanUps = [
    addResponders(document.body, { 'library.search': () => ({ run: focus }) }),
    useLibrary.subscribe(({ query }) => {
      const { doc, tr } = view.state;
      if (query !== doc.textContent) view.dispatch(tr.insertText(query, 0, doc.content.size));
    }),
    () => view.destroy(),
  ];
  return () => cleanUps.forEach((cleanUp) => cleanUp());
}
