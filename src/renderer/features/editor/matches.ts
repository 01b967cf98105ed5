import { Plugin, TextSelection, type Transaction } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView } from 'prosemirror-view';
import { findInDocument } from '../../../shared/document/find';
import { bestMatch } from '../../../shared/query/match';
import { phrasesIn, type Query } from '../../../shared/query/parse';
import type { Range } from '../../../shared/text/tokenize';

/** The words that a note was found by, or that are being found in it. An edit clears them. */
export const matchHighlights: Plugin<DecorationSet> = new Plugin<DecorationSet>({
  state: {
    init: () => DecorationSet.empty,
    apply: (transaction, highlights) =>
      (transaction.getMeta(matchHighlights) as DecorationSet | undefined) ??
      (transaction.docChanged ? DecorationSet.empty : highlights),
  },
  props: { decorations: (state) => matchHighlights.getState(state) },
});

export function showMatches(transaction: Transaction, matches: Range[], current?: Range): Transaction {
  const highlights = matches.map((match) =>
    Decoration.inline(match.from, match.to, { class: match === current ? 'match current' : 'match' }),
  );
  return transaction.setMeta(matchHighlights, DecorationSet.create(transaction.doc, highlights));
}

/** Highlights a query's matches, and puts the caret at the best. Says whether there was one. */
export function highlightMatches(view: EditorView, query: Query | undefined): boolean {
  const { doc, tr } = view.state;
  const matches = query?.length ? findInDocument(doc, phrasesIn(query, 'title')) : [];
  const best = bestMatch(matches);
  if (best) tr.setSelection(TextSelection.create(doc, best.from));
  view.dispatch(showMatches(tr, matches));
  return best !== undefined;
}
