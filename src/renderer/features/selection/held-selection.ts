import { Plugin } from 'prosemirror-state';
import { Decoration, DecorationSet } from 'prosemirror-view';
import { useOpenMenu } from '../../base/menus/open-menu';
import { usePanel } from '../../base/panel/panel-store';

const LONGEST_HELD = 20_000;

/** A browser stops drawing the selection once a panel or menu takes the focus. This keeps it marked meanwhile. */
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
      const holders = [usePanel.getState().panel?.anchor.element, useOpenMenu.getState().menu?.from];
      const isHeld = holders.includes(view.dom);
      if (isHeld !== heldSelection.getState(view.state))
        view.dispatch(view.state.tr.setMeta(heldSelection, isHeld));
    };
    const stops = [usePanel.subscribe(follow), useOpenMenu.subscribe(follow)];
    return { destroy: () => stops.forEach((stop) => stop()) };
  },
});
