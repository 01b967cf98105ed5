import {
  classify,
  distance,
  type Point,
  TAP_SLOP,
  type ThreeFingerGesture,
} from '../../../shared/gestures/three-fingers';
import { send } from '../../base/actions/responders';
import { useSettings } from '../../base/settings/settings';
import { pointOf, type Watcher, watchTouches } from '../../base/touch/touches';
import { performEdit } from './edit-bar';

/** Fingers that land further apart in time are a hand that rests, or a zoom that another finger has joined. */
const LANDING_MS = 300;
const DOUBLE_TAP_MS = 350;
const SECOND_PINCH_MS = 1_500;

let previous: { gesture: ThreeFingerGesture; endedAt: number } | undefined;
let barTimer: number | undefined;

function act(gesture: ThreeFingerGesture, startedAt: number, endedAt: number): void {
  const repeatsWithin = (gap: number) => previous?.gesture === gesture && startedAt - previous.endedAt <= gap;
  const isSecond = repeatsWithin(gesture === 'tap' ? DOUBLE_TAP_MS : SECOND_PINCH_MS);
  previous = isSecond ? undefined : { gesture, endedAt };
  if (gesture === 'pinch') performEdit(isSecond ? 'edit.cut' : 'edit.copy');
  else if (gesture === 'spread') performEdit('edit.paste');
  else if (gesture === 'swipeRight') performEdit('edit.redo');
  else if (gesture === 'swipeLeft' || isSecond) performEdit('edit.undo');
  else barTimer = window.setTimeout(() => send({ id: 'edit.showBar' }), DOUBLE_TAP_MS);
}

const threeFingers: Watcher = (first) => {
  clearTimeout(barTimer);
  if (!useSettings.getState().editingGestures) return undefined;
  const [landed, latest] = [new Map<number, Point>(), new Map<number, Point>()];
  let strayed = 0;
  let state: 'landing' | 'down' | 'lifting' | 'refused' = 'landing';
  return (event) => {
    const { type, touches, timeStamp, cancelable } = event;
    if (state === 'refused') return;
    for (const touch of event.changedTouches) {
      if (type === 'touchstart') landed.set(touch.identifier, pointOf(touch));
      latest.set(touch.identifier, pointOf(touch));
      strayed = Math.max(strayed, distance(pointOf(touch), landed.get(touch.identifier) ?? pointOf(touch)));
    }
    const duration = timeStamp - first.timeStamp;
    if (type === 'touchcancel' || touches.length > 3) state = 'refused';
    else if (state === 'landing') {
      if (type === 'touchend' || strayed > TAP_SLOP || duration > LANDING_MS || !cancelable)
        state = 'refused';
      else if (touches.length === 3) state = 'down';
    } else if (state === 'down' && type === 'touchend') {
      state = 'lifting';
      const gesture = classify([...landed.values()], [...latest.values()], { duration, strayed });
      if (gesture) act(gesture, first.timeStamp, timeStamp);
    }
    // The page must not scroll or zoom under the fingers, nor the selection move.
    if ((state === 'down' || state === 'lifting') && cancelable) event.preventDefault();
  };
};

export const listenForEditGestures = () => watchTouches(threeFingers);
