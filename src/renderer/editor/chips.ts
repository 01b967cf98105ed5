import { NodeSelection, Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { chipOf, type Chip } from '../../shared/document/nodes/chip';
import { send } from '../actions/responders';

function open(view: EditorView, chip: Chip | undefined): boolean {
  return chip !== undefined && send({ id: 'chip.open', argument: chip.label }, view.dom);
}

export const chipTaps = new Plugin({
  props: {
    handleClickOn(view, _position, node, _nodePosition, event, isDirect) {
      if (isDirect && event.button === 0 && !event.shiftKey) open(view, chipOf(node));
      // ProseMirror goes on to select the chip.
      return false;
    },
    handleKeyDown(view, event) {
      const { selection } = view.state;
      return (
        event.key === 'Enter' && selection instanceof NodeSelection && open(view, chipOf(selection.node))
      );
    },
  },
});
