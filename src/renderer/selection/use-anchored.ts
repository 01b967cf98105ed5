import { autoUpdate, computePosition, shift, type Middleware, type Placement } from '@floating-ui/dom';
import { useLayoutEffect, type RefObject } from 'react';
import { showError } from '../feedback/toasts';
import { visibleBox, type Anchor } from './source';

export interface Anchoring {
  placement: Placement;
  middleware: Middleware[];
  /** Otherwise it stays where it last was. */
  hidesWithAnchor?: boolean;
}

/** Slides a floating element into the window, and into its text's own pane where that is wide enough. */
export const stayInPane = (padding: number): Middleware =>
  shift(({ elements, rects }) => {
    const pane = (elements.reference as { contextElement?: Element }).contextElement?.closest('main');
    const boundary = pane && pane.clientWidth >= rects.floating.width + 2 * padding ? pane : undefined;
    return { padding, crossAxis: true, boundary };
  });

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
