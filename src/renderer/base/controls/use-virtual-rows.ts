import { useLayoutEffect, useState, type RefObject } from 'react';
import { useFromChain } from '../actions/hooks';
import { isPointerCoarse } from '../layout/appearance';

const OVERSCAN = 4;

/** Rows are all one height, which the stylesheet sets in rem so that it follows the text size. */
export function rowHeight(scroller: HTMLElement): number {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return parseFloat(getComputedStyle(scroller).getPropertyValue('--row-height')) * rem;
}

/** How many rows a key moves by, if it is one that moves. */
export function rowStep(key: string, scroller: HTMLElement, total: number): number | undefined {
  const page = Math.floor(scroller.clientHeight / rowHeight(scroller));
  return { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -total, End: total }[key];
}

export function scrollToRow(scroller: HTMLElement, index: number): void {
  const height = rowHeight(scroller);
  const lowest = (index + 1) * height - scroller.clientHeight;
  scroller.scrollTop = Math.min(index * height, Math.max(scroller.scrollTop, lowest));
}

/** The indexes of the rows that are in view, or nearly. */
export function useVirtualRows(ref: RefObject<HTMLElement | null>): { first: number; last: number } {
  const [range, setRange] = useState({ first: 0, last: 0 });
  // A row may be taller for a finger.
  const isCoarse = useFromChain(isPointerCoarse);
  useLayoutEffect(() => {
    const scroller = ref.current as HTMLElement;
    const measure = () => {
      const height = rowHeight(scroller);
      const first = Math.max(0, Math.floor(scroller.scrollTop / height) - OVERSCAN);
      // At the top, where each letter of a search draws the list anew, rows out of view would only slow that.
      const below = scroller.scrollTop > 0 ? OVERSCAN : 1;
      const last = Math.floor((scroller.scrollTop + scroller.clientHeight) / height) + below;
      setRange((old) => (old.first === first && old.last === last ? old : { first, last }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [ref, isCoarse]);
  return range;
}
