import { centreOf, distance, type Point } from '../../../shared/gestures/three-fingers';
import { rowHeight } from '../../base/controls/use-virtual-rows';
import { type Follower, pointOf, watchTouches } from '../../base/touch/touches';
import { chooseRange, useChosen } from '../../notes/list/chosen';
import { useListing } from '../../notes/list/listing';

const LANDING_MS = 300;
const SLOP = 16;
/** Within this of the list's top or foot it scrolls, the faster the nearer. */
const EDGE = 64;
const FASTEST_PX_PER_MS = 1.4;

/** Chooses the rows between where the fingers set off and where they are, until `stop`. */
function startChoosing(list: HTMLElement, from: Point) {
  const before = useChosen.getState();
  const [box, height] = [list.getBoundingClientRect(), rowHeight(list)];
  const indexAt = (y: number) => {
    const index = Math.floor((Math.max(0, Math.min(box.height - 1, y - box.top)) + list.scrollTop) / height);
    return Math.min(index, (useListing.getState().listing?.total ?? 1) - 1);
  };
  const anchor = indexAt(from.y);
  let { y } = from;
  let cursor: number | undefined;
  let lastTime: number | undefined;
  const choose = () => {
    if (indexAt(y) !== cursor) void chooseRange((cursor = indexAt(y)), anchor, before.ids);
  };
  const step = (time: number) => {
    const depth = Math.max(0, y - (box.bottom - EDGE)) - Math.max(0, box.top + EDGE - y);
    list.scrollTop +=
      Math.max(-1, Math.min(1, depth / EDGE)) * FASTEST_PX_PER_MS * Math.min(50, time - (lastTime ?? time));
    lastTime = time;
    choose();
    frame = requestAnimationFrame(step);
  };
  let frame = requestAnimationFrame(step);
  return {
    moveTo: (point: Point) => void ({ y } = point),
    stop(isKept: boolean) {
      cancelAnimationFrame(frame);
      if (isKept) choose();
      else useChosen.setState(before, true);
    },
  };
}

function follower(list: HTMLElement, first: TouchEvent): Follower {
  let landed: [Point, Point] | undefined;
  let choosing: ReturnType<typeof startChoosing> | undefined;
  let isOver = false;
  const end = (isKept: boolean) => {
    isOver = true;
    choosing?.stop(isKept);
  };
  return (event) => {
    if (isOver) return;
    const { type, touches, timeStamp, cancelable } = event;
    const [a, b] = [...touches].map(pointOf);
    if (type === 'touchend' || type === 'touchcancel' || touches.length > 2) return end(type === 'touchend');
    // One finger is scrolling already.
    if (!choosing && !cancelable) return end(false);
    if (!a || !b) return;
    if (!landed) {
      landed = [a, b];
      if (
        timeStamp - first.timeStamp > LANDING_MS ||
        ![...touches].every(({ target }) => list.contains(target as Node))
      )
        end(false);
      return;
    }
    if (type === 'touchmove' && cancelable) event.preventDefault();
    const [downA, downB] = [a.y - landed[0].y, b.y - landed[1].y];
    const isTogether = downA * downB > 0 && Math.min(Math.abs(downA), Math.abs(downB)) >= SLOP;
    if (!choosing && isTogether) choosing = startChoosing(list, centreOf(landed));
    // Fingers that part or close are zooming.
    else if (!choosing && Math.abs(distance(a, b) - distance(...landed)) > 3 * SLOP) end(false);
    choosing?.moveTo(centreOf([a, b]));
  };
}

export function watchTwoFingers(list: HTMLElement): () => void {
  return watchTouches((first) =>
    list.contains(first.target as Node) && useListing.getState().listing?.total
      ? follower(list, first)
      : undefined,
  );
}
