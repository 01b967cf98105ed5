import { Plugin, TextSelection } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView } from 'prosemirror-view';
import { findInDocument } from '../../shared/document/find';
import { bestMatch } from '../../shared/query/match';
import { phrasesIn, type Query } from '../../shared/query/parse';

/** The words that a note was found by. They fade at the first edit. */
export const matchHighlights: Plugin<DecorationSet> = new Plugin<DecorationSet>({
  state: {
    init: () => DecorationSet.empty,
    apply: (transaction, highlights) =>
      (transaction.getMeta(matchHighlights) as DecorationSet | undefined) ??
      (transaction.docChanged ? DecorationSet.empty : highlights),
  },
  props: { decorations: (state) => matchHighlights.getState(state) },
});

/** Highlights a query's matches, and puts the caret at the best. Says whether there was one. */
export function highlightMatches(view: EditorView, query: Query | undefined): boolean {
  const { doc, tr } = view.state;
  const matches = query ? findInDocument(doc, phrasesIn(query, 'title')) : [];
  const best = bestMatch(matches);
  const highlights = matches.map(({ from, to }) => Decoration.inline(from, to, { class: 'match' }));
  if (best) tr.setSelection(TextSelection.create(doc, best.from));
  view.dispatch(tr.setMeta(matchHighlights, DecorationSet.create(doc, highlights)));
  return best !== undefined;
}
