import { selectAll } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import type { Node, ResolvedPos } from 'prosemirror-model';
import { NodeSelection, type Selection, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Responder } from '../../../shared/actions/chain';
import { selectedChip } from '../../../shared/document/commands/chips';
import { selectionAsDocument } from '../../../shared/document/commands/text';
import { MAX_ADDRESS_LENGTH } from '../../../shared/selection/address';
import { wordAround } from '../../../shared/selection/word';
import { commandHandler } from '../../base/actions/editor-commands';
import { plainPaste } from '../../base/actions/plain-paste';
import { addResponders } from '../../base/actions/responders';
import type { Point, Selected, SelectionSource } from '../../base/actions/selection-source';
import { call } from '../../base/host/host';
import { readableFile } from '../../notes/open/selected-file';
import { letDragsStart } from './drag-start';
import { makeSelectable } from './selectable-text';

/** No action on selected text reads further than this, so a huge selection costs no more than a long one. */
const MOST_READ = 2 * MAX_ADDRESS_LENGTH;

function boxOf(view: EditorView, from: number, to: number): DOMRect {
  const { size } = view.state.doc.content;
  const whole = to === from + 1 && to <= size && view.nodeDOM(from);
  if (whole instanceof HTMLElement && whole.dataset.file) return whole.getBoundingClientRect();
  const [start, end] = [view.coordsAtPos(Math.min(from, size), 1), view.coordsAtPos(Math.min(to, size), -1)];
  const isOneLine = end.top < start.bottom;
  const { left, right } = isOneLine
    ? { left: Math.min(start.left, end.left), right: Math.max(start.right, end.right) }
    : view.dom.getBoundingClientRect();
  return new DOMRect(left, start.top, right - left, end.bottom - start.top);
}

function linkOver($from: ResolvedPos, $to: ResolvedPos): string | undefined {
  const hrefOf = (node: Node | null) =>
    node?.marks.find((mark) => mark.type.name === 'link')?.attrs.href as string | undefined;
  const href = hrefOf($from.nodeAfter);
  return href === hrefOf($to.nodeBefore) ? href : undefined;
}

function describe(view: EditorView, noteId: string | undefined): Selected | undefined {
  const { doc, selection } = view.state;
  const { from, to, $from, $to, empty } = selection;
  if (empty) return undefined;
  const between = (start: number, end: number) => doc.textBetween(start, end, '\n');
  return {
    // A picture's name is not what the user has picked.
    text: readableFile(view) ? '' : between(from, Math.min(to, from + MOST_READ)),
    before: $from.parent.isTextblock ? between(Math.max($from.start(), from - MAX_ADDRESS_LENGTH), from) : '',
    after: $to.parent.isTextblock ? between(to, Math.min($to.end(), to + MAX_ADDRESS_LENGTH)) : '',
    href: linkOver($from, $to),
    chip: selectedChip(view.state),
    content: () => selectionAsDocument(selection),
    noteId,
    anchor: { element: view.dom, box: () => boxOf(view, from, to) },
  };
}

function selectWordAt(view: EditorView, { x, y }: Point): void {
  const { doc, selection, tr } = view.state;
  const position = view.posAtCoords({ left: x, top: y })?.pos;
  if (position === undefined || (!selection.empty && position >= selection.from && position <= selection.to))
    return;
  const $position = doc.resolve(position);
  const { parent, parentOffset } = $position;
  const word =
    parent.isTextblock && wordAround(parent.textBetween(0, parent.content.size, '', '\ufffc'), parentOffset);
  const { left, bottom } = view.coordsAtPos(position);
  // Beyond the end of a line there is no word, only a place to paste.
  if (!word || Math.abs(left - x) > 16 || y > bottom + 8)
    view.dispatch(tr.setSelection(TextSelection.near($position)));
  else
    view.dispatch(
      tr.setSelection(TextSelection.create(doc, $position.start() + word.from, $position.start() + word.to)),
    );
}

function editingResponder(view: EditorView): Responder {
  const clipboard = (operation: 'cut' | 'paste', prepare?: () => void) => ({
    run: () => {
      view.focus();
      prepare?.();
      return call('clipboard.perform', { operation });
    },
  });
  return {
    'edit.undo': commandHandler(view, undo),
    'edit.redo': commandHandler(view, redo),
    'edit.cut': () => (view.editable && !view.state.selection.empty ? clipboard('cut') : 'disabled'),
    'edit.paste': () => (view.editable ? clipboard('paste') : 'disabled'),
    'edit.pastePlain': () =>
      view.editable ? clipboard('paste', () => (plainPaste.isWanted = true)) : 'disabled',
    'edit.selectAll': () => ({ run: () => void selectAll(view.state, view.dispatch) }),
  };
}

/** What the note and the search field share: the selection bar, the clipboard and undo. */
export function makeEditable(view: EditorView, noteId: () => string | undefined): SelectionSource {
  let last: { doc: Node; selection: Selection; selected: Selected | undefined } | undefined;
  addResponders(view.dom, editingResponder(view));
  const source: SelectionSource = {
    element: view.dom,
    selectWordAt: (point) => selectWordAt(view, point),
    focus: () => (view.editable ? view.focus() : view.dom.focus({ preventScroll: true })),
    isBusy: () => view.composing || (view.state.selection instanceof NodeSelection && !readableFile(view)),
    read() {
      const { doc, selection } = view.state;
      if (last?.doc !== doc || !last.selection.eq(selection))
        last = { doc, selection, selected: describe(view, noteId()) };
      return last.selected;
    },
  };
  makeSelectable(source);
  letDragsStart(view);
  // A browser has one undo stack for the page, so undoing in a plain field can reach back into this view.
  const ignoreUnlessFocused = (event: InputEvent) => !view.hasFocus() && event.preventDefault();
  view.dom.addEventListener('beforeinput', ignoreUnlessFocused, true);
  return source;
}
