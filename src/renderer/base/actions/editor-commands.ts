import type { Command } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Appearance, Handler, Offer } from '../../../shared/actions/chain';
import { focusedElement } from './responders';

/** A ProseMirror command as an offer, if its dry run says that it applies. */
export function commandOffer(
  view: EditorView,
  command: Command,
  appearance?: () => Appearance,
): Offer | undefined {
  if (!view.editable || !command(view.state)) return undefined;
  const run = () => {
    // From a button of the bar or a menu that stays open, the focus stays there.
    if (!focusedElement().closest('.selection-bar, .menu')) view.focus();
    command(view.state, view.dispatch, view);
  };
  return { ...appearance?.(), run };
}

export function commandHandler(view: EditorView, command: Command, appearance?: () => Appearance): Handler {
  return () => commandOffer(view, command, appearance) ?? 'disabled';
}
