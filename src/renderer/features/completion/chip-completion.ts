import { CalendarDays, FileText, Hash } from 'lucide';
import { closeHistory, isHistoryTransaction } from 'prosemirror-history';
import { type EditorState, Plugin, type Transaction } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { placeChip } from '../../../shared/document/commands/chips';
import { titledDocument } from '../../../shared/document/plain-text';
import { isBareTag } from '../../../shared/text/tag-labels';
import type { Range } from '../../../shared/text/tokenize';
import { send } from '../../base/actions/responders';
import { call } from '../../base/host/host';
import {
  anchorAt,
  closeCompletion,
  handleCompletionKey,
  useCompletion,
} from '../../base/menus/completion-store';
import { whileTracking } from '../../notes/open/tracked-ranges';
import { startNote } from '../../notes/saving/saving';
import type { Suggestion } from './suggestion';
import { suggestionsFor } from './suggestions';
import { type Trigger, triggerAtCaret } from './trigger';

const icons = { tag: Hash, note: FileText, date: CalendarDays, command: undefined };

interface State {
  trigger?: Trigger;
  /** Where the sign stands whose list Escape has closed. */
  dismissedAt?: number;
}

function nextState(transaction: Transaction, { trigger, dismissedAt }: State, state: EditorState): State {
  if (transaction.getMeta(chipCompletion)) return { dismissedAt: trigger?.from };
  const { docChanged, mapping } = transaction;
  // Only typing opens the list: not moving the caret, pasting, undoing or another window's edit.
  const isTyping =
    docChanged &&
    !isHistoryTransaction(transaction) &&
    !transaction.getMeta('uiEvent') &&
    transaction.getMeta('addToHistory') !== false;
  if (!isTyping && !trigger && dismissedAt === undefined) return {};
  const found = triggerAtCaret(state);
  if (!found) return {};
  if (dismissedAt !== undefined && mapping.map(dismissedAt) === found.from)
    return { dismissedAt: found.from };
  if (trigger?.from === found.from && trigger.query === found.query) return { trigger };
  return isTyping || (docChanged && trigger) ? { trigger: found } : {};
}

const triggerOf = (view: EditorView) => chipCompletion.getState(view.state)?.trigger;

function accept(view: EditorView, typed: Range, suggestion: Suggestion): void {
  if ('command' in suggestion) {
    view.dispatch(closeHistory(view.state.tr.delete(typed.from, typed.to)));
    send(suggestion.command, view.dom);
    return;
  }
  const { chip, isNewNote } = suggestion;
  const target = isNewNote ? startNote(titledDocument(chip.label)).noteId : chip.target;
  const { selection } = view.state;
  const transaction = placeChip(view.state, typed, { ...chip, target });
  // Typing may have gone on while the suggestion loaded.
  if (selection.from !== typed.to)
    transaction.setSelection(selection.map(transaction.doc, transaction.mapping));
  view.dispatch(transaction.scrollIntoView());
}

/** Ties a link that was typed out in full to its note, so that it outlives a change of title. */
async function findTarget(view: EditorView, position: number): Promise<void> {
  const chip = view.state.doc.nodeAt(position);
  const [[note], range] = await whileTracking(view, { from: position, to: position + 1 }, () =>
    call('notes.titled', { text: chip?.textContent ?? '', exact: true, limit: 1 }),
  );
  const { doc, tr } = view.state;
  if (note && range && doc.nodeAt(range.from) === chip)
    view.dispatch(tr.setNodeAttribute(range.from, 'target', note.id).setMeta('addToHistory', false));
}

/** A space ends `#tag`, and `]]` ends a link, without the list. */
function finishByTyping(view: EditorView, typed: string): boolean {
  const trigger = triggerOf(view);
  if (view.composing) return false;
  if (trigger?.kind === 'tag' && /^[\s,.;:!?]$/.test(typed) && isBareTag(trigger.query)) {
    view.dispatch(placeChip(view.state, trigger, { kind: 'tag', label: trigger.query }).insertText(typed));
    return true;
  }
  const { $from, empty } = view.state.selection;
  const [whole, label] =
    (typed === ']' && empty && /\[\[([^[\]]+)\]$/.exec($from.nodeBefore?.text?.slice(-500) ?? '')) || [];
  const isCode = $from.parent.type.spec.code === true || $from.marks().some((mark) => mark.type.spec.code);
  if (!whole || !label?.trim() || isCode) return false;
  const from = $from.pos - whole.length;
  view.dispatch(placeChip(view.state, { from, to: $from.pos }, { kind: 'note', label: label.trim() }));
  void findTarget(view, from);
  return true;
}

/** The suggestions on their way, the first of which a quick Enter takes. */
let pending: { trigger: Trigger; suggestions: Promise<Suggestion[]> } | undefined;

async function suggest(view: EditorView, trigger: Trigger): Promise<void> {
  pending = { trigger, suggestions: suggestionsFor(trigger) };
  const suggestions = await pending.suggestions;
  if (triggerOf(view) !== trigger) return;
  pending = undefined;
  if (suggestions.length === 0) return closeCompletion(view);
  const options = suggestions.map((suggestion) => ({
    ...suggestion,
    icon: suggestion.icon ?? icons[trigger.kind],
    accept: () => accept(view, trigger, suggestion),
  }));
  // A line may well end in a slash, and Enter must then still end the line.
  const isBareSlash =
    trigger.kind === 'command' && !trigger.query && view.state.selection.$from.parentOffset > 1;
  const highlighted = isBareSlash ? undefined : 0;
  useCompletion.setState({ completion: { anchor: anchorAt(view, trigger.from), options, highlighted } });
}

async function acceptOnArrival(
  view: EditorView,
  trigger: Trigger,
  suggestions: Promise<Suggestion[]>,
): Promise<void> {
  const typed = view.state.doc.textBetween(trigger.from, trigger.to);
  dismiss(view);
  const [[first], range] = await whileTracking(view, trigger, () => suggestions);
  if (first && range && view.state.doc.textBetween(range.from, range.to) === typed)
    accept(view, range, first);
}

function dismiss(view: EditorView): void {
  if (triggerOf(view)) view.dispatch(view.state.tr.setMeta(chipCompletion, true));
}

function onKeyDown(view: EditorView, event: KeyboardEvent): boolean {
  const trigger = triggerOf(view);
  if (!trigger || event.isComposing) return false;
  if (event.key === 'Escape') {
    dismiss(view);
    return true;
  }
  if (pending?.trigger !== trigger || !['Enter', 'Tab'].includes(event.key))
    return handleCompletionKey(view, event);
  // Only a link is sure to have a suggestion. After anything else, the key keeps its own meaning.
  if (trigger.kind !== 'note') return false;
  void acceptOnArrival(view, trigger, pending.suggestions);
  return true;
}

/** Offers chips after `#`, `[[` and `@`, and commands after `/`. */
export const chipCompletion: Plugin<State> = new Plugin<State>({
  state: {
    init: () => ({}),
    apply: (transaction, value, _before, state) => nextState(transaction, value, state),
  },
  props: {
    handleKeyDown: onKeyDown,
    handleTextInput: (view, _from, _to, typed) => finishByTyping(view, typed),
    handleDOMEvents: { blur: dismiss },
  },
  view: (view) => ({
    update(_view, before) {
      const trigger = triggerOf(view);
      if (trigger === chipCompletion.getState(before)?.trigger) return;
      if (trigger) void suggest(view, trigger);
      else closeCompletion(view);
    },
    destroy: () => closeCompletion(view),
  }),
});
