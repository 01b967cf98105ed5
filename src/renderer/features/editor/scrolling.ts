import type { EditorView } from 'prosemirror-view';
import type { ScrollPlace } from '../../notes/saving/remembered-places';
import { blocksAround } from './chunks';

// A long note lays out only the blocks near the view, and guesses the height of the rest. So a place far away is known
// by its block and not in pixels, and reaching it takes a few frames, as the guesses around it are corrected.

const SETTLING_FRAMES = 8;

const scrollerOf = (view: EditorView) => view.dom.parentElement as HTMLElement;
const topOf = (element: Element | undefined) => element?.getBoundingClientRect().top ?? 0;

let settling = 0;

/** Scrolls by `distance`, now and in the next frames, until the user or an edit steps in. */
function settle(view: EditorView, distance: () => number): void {
  const { doc } = view.state;
  const step = (framesLeft: number) => {
    if (view.isDestroyed || view.state.doc !== doc) return;
    const remaining = distance();
    if (Math.abs(remaining) >= 1) scrollerOf(view).scrollTop += remaining;
    if (framesLeft > 0) settling = requestAnimationFrame(() => step(framesLeft - 1));
  };
  cancelAnimationFrame(settling);
  step(SETTLING_FRAMES);
}

export function scrollPlaceOf(view: EditorView): ScrollPlace | undefined {
  const scroller = scrollerOf(view);
  if (scroller.scrollTop === 0) return undefined;
  const top = topOf(scroller);
  const block = blocksAround(view, top).find((element) => element.getBoundingClientRect().bottom > top);
  return (
    block && { block: Array.prototype.indexOf.call(view.dom.children, block), offset: top - topOf(block) }
  );
}

export function scrollToPlace(view: EditorView, place: ScrollPlace | undefined): void {
  const scroller = scrollerOf(view);
  const block = place && view.dom.children[place.block];
  cancelAnimationFrame(settling);
  if (block) settle(view, () => topOf(block) - topOf(scroller) + place.offset);
  else scroller.scrollTop = 0;
}

/** When a selection shrinks to a place that is out of view, Chromium skips that block, and then drops the caret. */
function selectAfresh(view: EditorView): void {
  if (!view.hasFocus() || view.composing) return;
  getSelection()?.removeAllRanges();
  view.focus();
}

/** Brings a position to a share of the way down the view. */
export function scrollToPosition(view: EditorView, position: number, share = 0.4): void {
  const scroller = scrollerOf(view);
  selectAfresh(view);
  settle(view, () => view.coordsAtPos(position).top - topOf(scroller) - scroller.clientHeight * share);
}

/** Scrolls to a position that is more than `slack` pixels out of view. Says whether it did. */
export function revealIfAway(view: EditorView, position: number, slack: number): boolean {
  const { top, bottom } = scrollerOf(view).getBoundingClientRect();
  const place = view.coordsAtPos(position);
  const isAway = place.top < top - slack || place.bottom > bottom + slack;
  if (isAway) scrollToPosition(view, position);
  return isAway;
}

export function letUserInterruptScrolling(): void {
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    window.addEventListener(type, () => cancelAnimationFrame(settling), { capture: true, passive: true });
}
