import { Plugin } from 'prosemirror-state';
import { Decoration, DecorationSet } from 'prosemirror-view';
import { usePanel } from '../lookup/panel-store';

const LONGEST_HELD = 20_000;

/** A browser stops drawing the selection once a panel takes the focus. This keeps it marked meanwhile. */
export const heldSelection: Plugin<boolean> = new Plugin<boolean>({
  state: {
    init: () => false,
    apply: (transaction, isHeld) => (transaction.getMeta(heldSelection) as boolean | undefined) ?? isHeld,
  },
  props: {
    decorations(state) {
      const { from, to } = state.selection;
      if (!heldSelection.getState(state) || to - from > LONGEST_HELD) return null;
      return DecorationSet.create(state.doc, [Decoration.inline(from, to, { class: 'held-selection' })]);
    },
  },
  view(view) {
    const follow = () => {
      const isHeld = usePanel.getState().panel?.anchor.element === view.dom;
      if (isHeld !== heldSelection.getState(view.state))
        view.dispatch(view.state.tr.setMeta(heldSelection, isHeld));
    };
    return { destroy: usePanel.subscribe(follow) };
  },
});
