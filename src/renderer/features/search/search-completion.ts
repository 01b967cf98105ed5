import { History } from 'lucide';
import { Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { dateFormat, locale } from '../../../shared/locale/formats';
import { messages } from '../../../shared/messages';
import { parsePeriod } from '../../../shared/query/periods';
import { syntaxCompletions, type TokenSuggestion, usualTokens } from '../../../shared/query/suggestions';
import type { Condition } from '../../../shared/query/syntax';
import { describeQuery, tokenLabel } from '../../../shared/query/tokens';
import {
  closeCompletion,
  type Completion,
  handleCompletionKey,
  useCompletion,
} from '../../base/menus/completion-store';
import { useSettings } from '../../base/settings/settings';
import { searchFor } from '../../notes/list/library';
import { knownTags } from '../../notes/list/overview';
import { textOf } from './query-schema';
import { makeToken } from './token-editing';
import { iconFor } from './token-view';

const RECENT_SHOWN = 3;

export function acceptSuggestion(view: EditorView, { condition, from }: TokenSuggestion): void {
  const text = textOf(view.state.doc);
  // An `OR` that stands alone before it goes into the token.
  const isAlternative = /^\s*OR\s+$/.test(text.slice(0, from));
  view.dispatch(
    makeToken(
      view.state,
      { from: isAlternative ? 0 : from, to: text.length },
      { ...condition, isAlternative },
    ),
  );
  view.focus();
}

function detailOf({ kind, value }: Condition): string | undefined {
  if (kind === 'tag')
    return knownTags()
      .find(({ label }) => label === value)
      ?.count.toLocaleString(locale());
  const period = value.includes('week') ? parsePeriod(value) : undefined;
  return period && dateFormat({ month: 'short', day: 'numeric' }).formatRange(period.start, period.end - 1);
}

function completionFor(view: EditorView): Omit<Completion, 'anchor'> {
  const { doc, selection } = view.state;
  const option = (suggestion: TokenSuggestion) => ({
    icon: iconFor(suggestion.condition),
    title: tokenLabel(suggestion.condition),
    detail: detailOf(suggestion.condition),
    accept: () => acceptSuggestion(view, suggestion),
  });
  if (doc.content.size > 0) {
    const isAtEnd = selection.from === doc.content.size;
    return {
      options: isAtEnd ? syntaxCompletions(textOf(doc), knownTags()).map(option) : [],
      highlighted: 0,
    };
  }
  const recent = useSettings.getState().recentSearches.slice(0, RECENT_SHOWN);
  return {
    options: [
      ...recent.map((query) => ({
        icon: History,
        title: describeQuery(query),
        detail: messages.search.recent,
        accept: () => searchFor(query),
      })),
      ...usualTokens(knownTags()).map((condition) => option({ condition, from: 0 })),
    ],
  };
}

function suggest(view: EditorView): void {
  const completion = view.hasFocus() ? completionFor(view) : { options: [] };
  if (completion.options.length === 0) return closeCompletion(view);
  const box = () => {
    const { left, top, height } = view.dom.getBoundingClientRect();
    return new DOMRect(left + 12, top, 0, height);
  };
  useCompletion.setState({
    completion: {
      ...completion,
      anchor: { element: view.dom, box },
      width: view.dom.parentElement?.offsetWidth,
    },
  });
}

/** Offers searches in an empty field, and ways to finish syntax such as `#tra` or `has:`. */
export const searchCompletion = new Plugin({
  props: {
    handleKeyDown(view, event) {
      const isShown = useCompletion.getState().completion?.anchor.element === view.dom;
      if (!isShown || event.isComposing) return false;
      if (event.key !== 'Escape') return handleCompletionKey(view, event);
      closeCompletion(view);
      return true;
    },
    handleDOMEvents: { focus: suggest, blur: closeCompletion },
  },
  view: (view) => ({
    update(_view, before) {
      if (view.state.doc !== before.doc || !view.state.selection.eq(before.selection)) suggest(view);
    },
    destroy: () => closeCompletion(view),
  }),
});
