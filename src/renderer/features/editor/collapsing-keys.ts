import { AllSelection, Plugin, Selection } from 'prosemirror-state';
import { LONG_NOTE } from '../content/long-note';

const BACK = ['ArrowLeft', 'ArrowUp', 'Home', 'PageUp'];
const FORWARD = ['ArrowRight', 'ArrowDown', 'End', 'PageDown'];

/** In a long note, Chromium cannot move the caret to an end of the selection that is out of view. This does it first. */
export const collapsingKeys = new Plugin({
  props: {
    handleKeyDown(view, { key, shiftKey }) {
      const isBack = BACK.includes(key);
      const { doc, selection, tr } = view.state;
      if (shiftKey || !(isBack || FORWARD.includes(key)) || doc.content.size <= LONG_NOTE) return false;
      const { $from, $to, visible } = selection;
      if (!(selection instanceof AllSelection) && (!visible || $from.sameParent($to))) return false;
      view.dispatch(
        tr.setSelection(isBack ? Selection.near($from) : Selection.near($to, -1)).scrollIntoView(),
      );
      // Left and Right only end a selection. The other keys move on from there.
      return key === 'ArrowLeft' || key === 'ArrowRight';
    },
  },
});
