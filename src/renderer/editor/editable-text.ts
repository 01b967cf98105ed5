import { selectAll } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import type { Node, ResolvedPos } from 'prosemirror-model';
import { NodeSelection, type Command, type Selection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Appearance, Handler, Responder } from '../../shared/actions/chain';
import { MAX_ADDRESS_LENGTH } from '../../shared/selection/address';
import { addResponders } from '../actions/responders';
import { call } from '../host/host';
import { makeSelectable } from '../selection/selectable-text';
import type { Selected } from '../selection/source';

/** No action on selected text reads further than this, so a huge selection costs no more than a long one. */
const MOST_READ = 2 * MAX_ADDRESS_LENGTH;

/** A ProseMirror command as a handler: its dry run answers "can you?". */
export function commandHandler(view: EditorView, command: Command, appearance?: () => Appearance): Handler {
  return () => {
    if (!view.editable || !command(view.state)) return 'disabled';
    const run = () => {
      view.focus();
      command(view.state, view.dispatch, view);
    };
    return { ...appearance?.(), run };
  };
}

function boxOf(view: EditorView, from: number, to: number): DOMRect {
  const { size } = view.state.doc.content;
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
    text: between(from, Math.min(to, from + MOST_READ)),
    before: $from.parent.isTextblock ? between(Math.max($from.start(), from - MAX_ADDRESS_LENGTH), from) : '',
    after: $to.parent.isTextblock ? between(to, Math.min($to.end(), to + MAX_ADDRESS_LENGTH)) : '',
    href: linkOver($from, $to),
    noteId,
    anchor: { element: view.dom, box: () => boxOf(view, from, to) },
  };
}

function editingResponder(view: EditorView): Responder {
  const clipboard = (operation: 'cut' | 'paste') => ({
    run: () => {
      view.focus();
      return call('clipboard.perform', { operation });
    },
  });
  return {
    'edit.undo': commandHandler(view, undo),
    'edit.redo': commandHandler(view, redo),
    'edit.cut': () => (view.editable && !view.state.selection.empty ? clipboard('cut') : 'disabled'),
    'edit.paste': () => (view.editable ? clipboard('paste') : 'disabled'),
    'edit.selectAll': () => ({ run: () => selectAll(view.state, view.dispatch) }),
  };
}

/** What the note and the search field share: the selection bar, the clipboard and undo. */
export function makeEditable(view: EditorView, noteId: () => string | undefined): void {
  let last: { doc: Node; selection: Selection; selected: Selected | undefined } | undefined;
  addResponders(view.dom, editingResponder(view));
  makeSelectable({
    element: view.dom,
    focus: () => (view.editable ? view.focus() : view.dom.focus({ preventScroll: true })),
    isBusy: () => view.composing || view.state.selection instanceof NodeSelection,
    read() {
      const { doc, selection } = view.state;
      if (last?.doc !== doc || !last.selection.eq(selection))
        last = { doc, selection, selected: describe(view, noteId()) };
      return last.selected;
    },
  });
  // A browser has one undo stack for the page, so undoing in a plain field can reach back into this view.
  const ignoreUnlessFocused = (event: InputEvent) => !view.hasFocus() && event.preventDefault();
  view.dom.addEventListener('beforeinput', ignoreUnlessFocused, true);
}
