import {
  offerFor,
  perform,
  statusOf,
  type ActionStatus,
  type Command,
  type Offer,
  type Responder,
} from '../../../shared/actions/chain';
import { showError } from '../feedback/toasts';

const responders = new WeakMap<Element, Responder[]>();
const owners = new WeakMap<Element, Element>();
const listeners = new Set<() => void>();

/** Says that some responder may now answer differently, so that buttons and menus ask again. */
export function chainChanged(): void {
  for (const listener of listeners) listener();
}

export function onChainChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Gives an element responders, asked in this order. Returns a function that takes them away. */
export function addResponders(element: Element, ...added: Responder[]): () => void {
  responders.set(element, [...(responders.get(element) ?? []), ...added]);
  chainChanged();
  return () =>
    void responders.set(element, responders.get(element)?.filter((other) => !added.includes(other)) ?? []);
}

/** A bar, menu or panel floats outside the view that it serves. From it, the chain goes on at that view. */
export function setOwner(floating: Element, owner: Element): void {
  owners.set(floating, owner);
}

export function focusedElement(): Element {
  return document.activeElement ?? document.body;
}

export function* elementsFrom(start: Element): Generator<Element> {
  let element: Element | null = start.isConnected ? start : document.body;
  while (element) {
    yield element;
    const owner = owners.get(element);
    element = owner?.isConnected ? owner : element.parentElement;
  }
}

export function* chainFrom(start: Element): Generator<Responder> {
  for (const element of elementsFrom(start)) yield* responders.get(element) ?? [];
}

export function ask(command: Command, from = focusedElement()): ActionStatus {
  return statusOf(chainFrom(from), command);
}

export function send(command: Command, from = focusedElement()): boolean {
  return perform(chainFrom(from), command, showError);
}

export function prepare(command: Command, from: Element): void {
  offerFor(chainFrom(from), command)?.prepare?.();
}

/** For a handler that does its work by another action: the window's own offer for that one, if it has one. */
export function forward(command: Command): Offer | undefined {
  return offerFor(chainFrom(document.body), command);
}

/** A move of the focus or the selection changes what the chain answers. */
export function followFocus(): void {
  document.addEventListener('focusin', chainChanged);
  // When the focus goes nowhere, no `focusin` follows.
  document.addEventListener('focusout', ({ relatedTarget }) => relatedTarget ?? queueMicrotask(chainChanged));
  document.addEventListener('selectionchange', chainChanged);
}
