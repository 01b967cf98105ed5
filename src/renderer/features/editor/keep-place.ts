import type { EditorView } from 'prosemirror-view';
import { readCaret } from '../../base/layout/read-caret';
import { scrollPlaceOf, scrollToPlace } from './scrolling';

/**
 * The same line stays at the top when the view's width changes, and the caret stays in view when a keyboard takes its
 * foot.
 */
export function keepPlace(view: EditorView, scroller: HTMLElement): () => void {
  let [width, height] = [0, 0];
  let last: { block: number; share: number } | undefined;
  const blockHeight = (block: number) => view.dom.children[block]?.getBoundingClientRect().height ?? 0;
  const note = () => {
    // A change of width fires a scroll event before the resize observer runs, and that scroll must be ignored.
    if (scroller.clientWidth !== width) return;
    const place = scrollPlaceOf(view);
    last = place && { block: place.block, share: place.offset / Math.max(1, blockHeight(place.block)) };
  };
  const observer = new ResizeObserver(() => {
    const [oldWidth, oldHeight] = [width, height];
    [width, height] = [scroller.clientWidth, scroller.clientHeight];
    if (width === 0 || oldWidth === 0) return;
    if (width !== oldWidth) {
      if (last) scrollToPlace(view, { block: last.block, offset: last.share * blockHeight(last.block) });
    } else if (height < oldHeight && view.hasFocus()) {
      readCaret();
      const foot = scroller.getBoundingClientRect().top + oldHeight;
      const { bottom } = view.coordsAtPos(view.state.selection.head);
      const hidden = bottom - (foot - oldHeight + height);
      // A caret that had been scrolled away is left there.
      if (hidden > 0 && bottom <= foot + 1) scroller.scrollTop += hidden + 16;
    }
  });
  observer.observe(scroller);
  scroller.addEventListener('scroll', note, { passive: true });
  return () => observer.disconnect();
}
