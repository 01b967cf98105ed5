import type { Node } from 'prosemirror-model';
import type { Chip } from '../../../shared/document/nodes/chip';
import { elementsFrom, focusedElement } from './responders';

/** Where some text stands on the screen just now. */
export interface Anchor {
  element: HTMLElement;
  box(): DOMRect;
}

export interface Point {
  x: number;
  y: number;
}

export interface Selected {
  /** Of a very long selection, only the opening. */
  text: string;
  /** The rest of the line on either side, which completes an address that is only partly selected. */
  before: string;
  after: string;
  /** Where the text links to, if it is a link. */
  href?: string;
  /** The note that the text is in. */
  noteId?: string;
  /** The chip that is the whole selection. */
  chip?: Required<Chip>;
  /** All of it, with its formatting, as a document. */
  content: () => Node;
  anchor: Anchor;
}

/** A view whose text can be selected. */
export interface SelectionSource {
  element: HTMLElement;
  /** The same object for as long as the selection stays the same. */
  read(): Selected | undefined;
  /** The bar would be in the way: text is being composed, or a whole object was picked by a tap. */
  isBusy?(): boolean;
  focus(): void;
  /** Unless the point is in the selection already. */
  selectWordAt?(point: Point): void;
}

export const selectionSources = new WeakMap<Element, SelectionSource>();

export function sourceOf(start: Element): SelectionSource | undefined {
  for (const element of elementsFrom(start)) {
    const source = selectionSources.get(element);
    if (source) return source;
  }
  return undefined;
}

export const focusedSource = () => sourceOf(focusedElement());

/** Gives the focus back to an element, and with it the selection that it had. */
export function restoreFocus(element: Element): void {
  const source =
    selectionSources.get(element) ?? (element.closest('.selection-bar') ? undefined : sourceOf(element));
  source?.focus();
  if (element instanceof HTMLElement && source?.element !== element) element.focus({ preventScroll: true });
}

/** The part of the anchor that no scrolling box hides, if there is one. */
export function visibleBox(anchor: Anchor): DOMRect | undefined {
  if (!anchor.element.isConnected) return undefined;
  const box = anchor.box();
  const view = (anchor.element.closest('[data-scroller]') ?? document.body).getBoundingClientRect();
  const [top, bottom] = [Math.max(box.top, view.top), Math.min(box.bottom, view.bottom)];
  return bottom > top ? new DOMRect(box.left, top, box.width, bottom - top) : undefined;
}
