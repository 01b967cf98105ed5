import type { Point } from '../../../shared/gestures/three-fingers';
import { motionTime } from '../layout/appearance';
import { pointOf, watchTouches } from './touches';

/** Under the distance at which a browser starts to scroll. */
const SLOP = 8;
/** A finger that has rested this long is making a long press, and may go on to drag out a selection. */
const LONGEST_REST_MS = 450;
const VELOCITY_WINDOW_MS = 100;

export interface Drag {
  move(offset: number): void;
  /** In pixels and pixels per millisecond. */
  release(offset: number, velocity: number): void;
  /** The system took the touch, or another finger came. */
  cancel(): void;
}

export interface DragStart {
  target: Element;
  point: Point;
  /** Which way the finger has set off along the axis. */
  direction: 1 | -1;
}

/** The touch that a drag has taken, so that no second drag takes it too. */
let claimed: TouchEvent | undefined;

/** Calls `begin` when one finger sets off along an axis. If that takes the drag, the browser gets no more of it. */
export function watchDrags(axis: 'x' | 'y', begin: (start: DragStart) => Drag | undefined): () => void {
  return watchTouches((first) => {
    const [touch] = first.touches;
    if (!touch || !(touch.target instanceof Element)) return undefined;
    const [target, point] = [touch.target, pointOf(touch)];
    let trail = [{ offset: 0, time: first.timeStamp }];
    let drag: Drag | undefined;
    let isOver = false;

    function start(event: TouchEvent, now: Point): void {
      const [along, across] =
        axis === 'x' ? [now.x - point.x, now.y - point.y] : [now.y - point.y, now.x - point.x];
      if (Math.hypot(along, across) < SLOP) return;
      const isOnCourse =
        Math.abs(along) > 1.5 * Math.abs(across) && event.timeStamp - first.timeStamp < LONGEST_REST_MS;
      // An event that cannot be cancelled means that the page is scrolling already.
      if (isOnCourse && event.cancelable && claimed !== first)
        drag = begin({ target, point, direction: along < 0 ? -1 : 1 });
      if (drag) claimed = first;
      else isOver = true;
    }

    return (event) => {
      if (isOver) return;
      const { type, touches, timeStamp: time } = event;
      if (type === 'touchmove' && touches[0]) {
        const now = pointOf(touches[0]);
        if (!drag) start(event, now);
        if (!drag) return;
        if (event.cancelable) event.preventDefault();
        const offset = now[axis] - point[axis];
        trail = [
          ...trail.filter(
            (step, index) => index === trail.length - 1 || time - step.time < VELOCITY_WINDOW_MS,
          ),
          { offset, time },
        ];
        drag.move(offset);
      } else if (type === 'touchend') {
        isOver = true;
        const [oldest, newest] = [trail[0], trail.at(-1)];
        if (!drag || !oldest || !newest) return;
        // So that no click follows.
        if (event.cancelable) event.preventDefault();
        const hasStopped = time - newest.time > VELOCITY_WINDOW_MS;
        drag.release(
          newest.offset,
          hasStopped ? 0 : (newest.offset - oldest.offset) / Math.max(1, newest.time - oldest.time),
        );
      } else if (type === 'touchcancel' || touches.length > 1) {
        isOver = true;
        drag?.cancel();
      }
    };
  });
}

/** 1 where lines run to the right, and -1 where they run to the left. */
export const readingDirection = () => (document.dir === 'rtl' ? -1 : 1);

/** Eases an element from where a finger left it to where its styles put it. */
export function settleFrom(element: HTMLElement, translate: string): Promise<unknown> {
  const duration = motionTime(140);
  element.style.translate = '';
  return Promise.allSettled([
    element.animate([{ translate, offset: 0 }], { duration, easing: 'ease-out' }).finished,
  ]);
}
