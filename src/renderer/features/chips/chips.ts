import { NodeSelection, Plugin, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Offer, Responder } from '../../../shared/actions/chain';
import { chipToText, selectedChip } from '../../../shared/document/commands/chips';
import { type Chip, chipOf, linkedTitle } from '../../../shared/document/nodes/chip';
import { titledDocument } from '../../../shared/document/plain-text';
import { messages } from '../../../shared/messages';
import { commandHandler } from '../../base/actions/editor-commands';
import { forward, send } from '../../base/actions/responders';
import { showToast } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { newNote } from '../../notes/list/new-note';
import { openNote } from '../../notes/open/open-note';
import { showInlineMenu } from './inline-menus';

async function openByTitle(title: string): Promise<void> {
  const note = await call('note.linkedBy', { title });
  if (note) return openNote(note.id, { focus: true });
  const action = { title: messages.library.createIt, run: () => newNote(titledDocument(title)) };
  showToast({ text: messages.library.noSuchTitle(title), action });
}

/** A chip that stayed selected would be replaced by the next key. */
function leavingChip(view: EditorView, title: string, run: () => unknown): Offer {
  return {
    title,
    run() {
      const { tr, doc, selection } = view.state;
      view.dispatch(tr.setSelection(TextSelection.create(doc, selection.to)));
      return run();
    },
  };
}

function opening(view: EditorView, { kind, label, target }: Chip): Offer | undefined {
  if (kind === 'date') return { run: () => showInlineMenu(view) };
  if (kind === 'tag') {
    const offer = forward({ id: 'library.showTag', argument: label });
    return offer && leavingChip(view, messages.actions['library.showTag'], () => offer.run());
  }
  const title = linkedTitle({ kind, label, target });
  const run = () =>
    title === undefined && target
      ? send({ id: 'note.open', argument: target }, document.body)
      : openByTitle(title ?? label);
  return leavingChip(view, messages.actions['selection.openNote'], run);
}

export function chipResponder(view: EditorView): Responder {
  return {
    'chip.open': () => {
      const chip = selectedChip(view.state);
      return (chip && opening(view, chip)) ?? 'hidden';
    },
    'chip.toText': commandHandler(view, chipToText),
  };
}

export const chipTaps = new Plugin({
  props: {
    handleClickOn(view, _position, node, nodePosition, event, isDirect) {
      if (!isDirect || event.button !== 0 || event.shiftKey || !chipOf(node)) return false;
      view.focus();
      view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, nodePosition)));
      return send({ id: 'chip.open' }, view.dom);
    },
    handleKeyDown: (view, event) =>
      event.key === 'Enter' &&
      view.state.selection instanceof NodeSelection &&
      send({ id: 'chip.open' }, view.dom),
  },
});
