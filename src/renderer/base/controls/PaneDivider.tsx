import type { PointerEvent } from 'react';
import { type Pane, setPaneWidth, widthLimits } from '../layout/pane-widths';
import { readingDirection } from '../touch/drag';

/** Stands after a pane. Dragging it changes that pane's width, and a double click brings the usual one back. */
export function PaneDivider({ pane }: { pane: Pane }) {
  const follow = ({ currentTarget: divider, pointerId, clientX }: PointerEvent) => {
    const box =
      divider.hasPointerCapture(pointerId) && divider.previousElementSibling?.getBoundingClientRect();
    if (!box) return;
    const pixels = readingDirection() > 0 ? clientX - box.left : box.right - clientX;
    setPaneWidth(pane, pixels / parseFloat(getComputedStyle(document.documentElement).fontSize));
  };
  return (
    <div
      className="pane-divider"
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      // The focus stays where it is.
      onMouseDown={(event) => event.preventDefault()}
      onPointerMove={follow}
      onDoubleClick={() => setPaneWidth(pane, widthLimits[pane].usual)}
    />
  );
}
