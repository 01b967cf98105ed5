import { closeHistory } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { TextSelection } from 'prosemirror-state';
import { DecorationSet } from 'prosemirror-view';
import { create } from 'zustand';
import type { Handler, Responder } from '../../../shared/actions/chain';
import { findText, type Found, MOST_FOUND } from '../../../shared/document/find';
import { messages } from '../../../shared/messages';
import { chainChanged } from '../../base/actions/responders';
import { showToast } from '../../base/feedback/toasts';
import { showPane } from '../../base/layout/layout';
import { readCaret } from '../../base/layout/read-caret';
import { useLibrary } from '../../notes/list/library';
import { useOpenNote } from '../../notes/open/open-note';
import { matchHighlights, showMatches } from '../editor/matches';
import { useNoteView } from '../editor/note-view';
import { revealIfAway } from '../editor/scrolling';
import { dismissBar } from '../selection/tracker';

/** Only so many on either side of the current match are highlighted. */
const HIGHLIGHT_REACH = 400;

interface Find {
  isOpen: boolean;
  showsReplace: boolean;
  text: string;
  matchesCase: boolean;
  replacement: string;
  matches: Found[];
  current: number;
  focusRequests: number;
}

export const useFind = create<Find>(() => ({
  isOpen: false,
  showsReplace: false,
  text: '',
  matchesCase: false,
  replacement: '',
  matches: [],
  current: 0,
  focusRequests: 0,
}));

let searched: { doc: Node; key: string } | undefined;

/** Finds the matches, and makes one current: that at or after the selection, the next, or the one before. */
function search(step: 0 | 1 | -1, { moves = true } = {}): Found | undefined {
  const { view } = useNoteView.getState();
  const { text, matchesCase, matches: known } = useFind.getState();
  if (!view) return undefined;
  const { doc, selection, tr } = view.state;
  const key = JSON.stringify([text, matchesCase]);
  const matches =
    searched?.doc === doc && searched.key === key
      ? known
      : findText(doc, text, { matchesCase, limit: MOST_FOUND });
  searched = { doc, key };
  const following = matches.findIndex(({ from }) => from >= (step === 1 ? selection.to : selection.from));
  const current = (Math.max(0, following) - Number(step === -1) + matches.length) % matches.length || 0;
  const match = matches[current];
  useFind.setState({ matches, current });
  if (match && moves) tr.setSelection(TextSelection.create(doc, match.from, match.to));
  view.dispatch(
    showMatches(tr, matches.slice(Math.max(0, current - HIGHLIGHT_REACH), current + HIGHLIGHT_REACH), match),
  );
  if (match && moves) {
    revealIfAway(view, match.from, -40);
    dismissBar();
  }
  return match;
}

export function changeSearch(changes: Partial<Pick<Find, 'text' | 'matchesCase'>>): void {
  useFind.setState(changes);
  search(0);
}

export function closeFind(): void {
  const { view } = useNoteView.getState();
  useFind.setState({ isOpen: false, showsReplace: false });
  view?.dispatch(showMatches(view.state.tr, []));
  view?.focus();
  dismissBar();
}

function openFind(showsReplace: boolean): void {
  const { selection, doc } = useNoteView.getState().view?.state ?? {};
  const isShort = selection?.$from.sameParent(selection.$to) && selection.to - selection.from < 200;
  const selected = selection && isShort ? doc?.textBetween(selection.from, selection.to) : '';
  showPane('editor');
  useFind.setState((find) => ({
    isOpen: true,
    showsReplace: showsReplace || find.showsReplace,
    // The current match is selected too, and need not be spelt as it was asked for.
    text:
      !selected || (find.matches[find.current]?.from === selection?.from && find.isOpen)
        ? find.text
        : selected,
    focusRequests: find.focusRequests + 1,
  }));
  search(0, { moves: Boolean(selected) });
}

/** Chips are passed over, since their labels name other things. */
function replace(which: 'current' | 'all'): void {
  const { view } = useNoteView.getState();
  const match = search(0);
  if (!view || !match) return;
  if (which === 'current' && match.isChip) return void search(1);
  const { text, matchesCase, replacement } = useFind.getState();
  const { doc, tr } = view.state;
  const ranges =
    which === 'all' ? findText(doc, text, { matchesCase }).filter(({ isChip }) => !isChip) : [match];
  // From the end, so that the earlier ranges stay where they are.
  for (const { from, to } of [...ranges].reverse())
    tr.replaceWith(from, to, replacement ? doc.type.schema.text(replacement, doc.nodeAt(from)?.marks) : []);
  view.dispatch(closeHistory(tr.setSelection(TextSelection.create(tr.doc, tr.mapping.map(match.to)))));
  search(0);
  if (which === 'current') return;
  showToast({ text: messages.find.replaced(ranges.length) });
  // So that Undo means the note, and not the field.
  view.focus();
  dismissBar();
}

const when =
  (applies: (find: Find) => unknown, run: () => unknown): Handler =>
  () =>
    useOpenNote.getState().shown && applies(useFind.getState()) ? { run } : 'disabled';
const isEditable = () => useNoteView.getState().view?.editable;
const canReplace = (find: Find) =>
  find.showsReplace && find.matches.some(({ isChip }) => !isChip) && isEditable();

function findAgain(step: 1 | -1): void {
  useFind.setState({ isOpen: true });
  search(step);
}

export const findResponder: Responder = {
  'find.open': when(
    () => true,
    () => openFind(false),
  ),
  'find.openReplace': when(isEditable, () => openFind(true)),
  'find.next': when(
    (find) => find.text,
    () => findAgain(1),
  ),
  'find.previous': when(
    (find) => find.text,
    () => findAgain(-1),
  ),
  'find.replace': when(canReplace, () => replace('current')),
  'find.replaceAll': when(canReplace, () => replace('all')),
};

export function keepMatchesCurrent(): void {
  useFind.subscribe(chainChanged);
  // A search's highlights belong to its query.
  useLibrary.subscribe(({ query }, before) => {
    const { view } = useNoteView.getState();
    const isMarked = view && matchHighlights.getState(view.state) !== DecorationSet.empty;
    if (query !== before.query && isMarked && !useFind.getState().isOpen)
      view.dispatch(showMatches(view.state.tr, []));
  });
  useNoteView.subscribe(({ restingDoc }, before) => {
    if (!restingDoc || restingDoc === before.restingDoc || !useFind.getState().isOpen) return;
    readCaret();
    search(0, { moves: false });
  });
}
