import {
  autoUpdate,
  computePosition,
  type Middleware,
  type MiddlewareState,
  type Placement,
  type Rect,
  shift,
} from '@floating-ui/dom';
import { type RefObject, useLayoutEffect } from 'react';
import { type Anchor, visibleBox } from '../actions/selection-source';
import { showError } from '../feedback/toasts';

export interface Anchoring {
  placement: Placement;
  middleware: Middleware[];
  /** Otherwise it stays where it last was. */
  hidesWithAnchor?: boolean;
}

/** The part of the window for an element that floats by a note's text: that text's own view, where it fits there. */
export function roomFor({ elements, rects: { floating } }: MiddlewareState): Rect | undefined {
  const text = (elements.reference as { contextElement?: Element }).contextElement;
  const view = text?.closest('main [data-scroller]')?.getBoundingClientRect();
  if (!view) return undefined;
  const across = view.width >= floating.width + 16 ? view : { x: 0, width: innerWidth };
  const down = view.height >= floating.height + 16 ? view : { y: 0, height: innerHeight };
  return { x: across.x, width: across.width, y: down.y, height: down.height };
}

/** Slides a floating element into that room, and so clear of the note's header and of a keyboard. */
export const stayInPane = (padding: number): Middleware =>
  shift((state) => ({ padding, crossAxis: true, boundary: roomFor(state) }));

/** Keeps a floating element by a piece of text, as that scrolls and as either changes size. */
export function useAnchored(
  ref: RefObject<HTMLElement | null>,
  anchor: Anchor,
  anchoring: Anchoring | undefined,
): void {
  useLayoutEffect(() => {
    const floating = ref.current;
    if (!floating) return;
    if (!anchoring) return void Object.assign(floating.style, { left: '', top: '' });
    const { hidesWithAnchor, ...options } = anchoring;
    const { left, top, width } = anchor.element.getBoundingClientRect();
    let box = new DOMRect(left, Math.max(top, 0), width, 0);
    const reference = { contextElement: anchor.element, getBoundingClientRect: () => box };
    return autoUpdate(reference, floating, () => {
      const visible = visibleBox(anchor);
      box = visible ?? box;
      floating.style.visibility = hidesWithAnchor && !visible ? 'hidden' : '';
      computePosition(reference, floating, { strategy: 'fixed', ...options })
        .then(({ x, y }) =>
          Object.assign(floating.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` }),
        )
        .catch(showError);
    });
  }, [ref, anchor, anchoring]);
}
