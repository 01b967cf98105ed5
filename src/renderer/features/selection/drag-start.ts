import { NodeSelection, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';

/** Beyond the distance at which a browser starts a drag. */
const REACH = 12;

/** ProseMirror would take a press beside a selected chip as a press on it, and drag that one. */
function releaseNeighbour(view: EditorView, pressed: Element): void {
  const { selection, tr, doc } = view.state;
  if (selection instanceof NodeSelection && view.nodeDOM(selection.from) !== pressed)
    view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(selection.to))));
}

/** ProseMirror cancels each move of a pressed mouse, and older browsers then start no drag. So it is not told of the first. */
export function letDragsStart(view: EditorView): void {
  let pressed: MouseEvent | undefined;
  const onPress = (event: MouseEvent) => {
    const { from, to } = view.state.selection;
    const at = from < to ? view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos : undefined;
    const object = (event.target as Element).closest('[data-chip], [data-file], [data-token]');
    const isOnObject = object !== null;
    if (object && !event.shiftKey) releaseNeighbour(view, object);
    const isOnSelection = at !== undefined && at > from && at < to;
    pressed = event.detail === 1 && !event.shiftKey && (isOnObject || isOnSelection) ? event : undefined;
  };
  view.dom.addEventListener('mousedown', onPress, true);
  view.dom.addEventListener('mousemove', (event) => {
    if (!pressed || event.buttons === 0) return;
    event.stopPropagation();
    if (Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > REACH)
      pressed = undefined;
  });
}
