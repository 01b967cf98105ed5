import type { Point } from '../../../shared/gestures/three-fingers';

/** Gets each later event of one touch, from any finger, until the last has lifted. */
export type Follower = (event: TouchEvent) => void;

/** Is asked as the first finger lands. */
export type Watcher = (first: TouchEvent) => Follower | undefined;

const watchers = new Set<Watcher>();
let followers: Follower[] = [];
let listening = new AbortController();
let last: TouchEvent | undefined;

export const pointOf = ({ clientX: x, clientY: y }: Touch): Point => ({ x, y });

function pass(event: TouchEvent): void {
  // One event reaches this twice if one finger landed within the element that another landed on.
  if (event === last) return;
  last = event;
  for (const follow of followers) follow(event);
}

function onTouchStart(event: TouchEvent): void {
  const isFirst = event.touches.length === event.changedTouches.length;
  if (isFirst) {
    listening.abort();
    listening = new AbortController();
    followers = [...watchers].flatMap((watch) => watch(event) ?? []);
  }
  // A finger's events go to where it landed, even once that has left the page, as a row that scrolls away does.
  for (const { target } of event.changedTouches)
    for (const type of ['touchmove', 'touchend', 'touchcancel'])
      target.addEventListener(type, pass as EventListener, { passive: false, signal: listening.signal });
  pass(event);
}

/** Returns a function that stops watching. */
export function watchTouches(watcher: Watcher): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

export function listenForTouches(): void {
  /** Touch events and not pointer events, since only they can keep a touch from scrolling once it has begun. */
  window.addEventListener('touchstart', onTouchStart, { capture: true, passive: false });
}
