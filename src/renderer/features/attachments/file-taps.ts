import { NodeSelection, Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { send } from '../../base/actions/responders';
import { isFile, storedFileOf } from '../../notes/open/selected-file';

function open(view: EditorView, position: number): boolean {
  view.focus();
  view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, position)));
  return send({ id: 'file.open' }, view.dom);
}

/** A tap loads a picture from the web. A double tap or Enter opens a stored file. */
export const fileTaps = new Plugin({
  props: {
    handleClickOn: (view, _position, node, position, { button }) =>
      button === 0 && isFile(node) && !storedFileOf(node) && open(view, position),
    handleDoubleClickOn: (view, _position, node, position) =>
      isFile(node) && storedFileOf(node) !== undefined && open(view, position),
    handleKeyDown: (view, { key }) =>
      key === 'Enter' && view.state.selection instanceof NodeSelection && send({ id: 'file.open' }, view.dom),
  },
});
