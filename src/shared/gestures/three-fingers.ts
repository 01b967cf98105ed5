export interface Point {
  x: number;
  y: number;
}

export type ThreeFingerGesture = 'pinch' | 'spread' | 'swipeLeft' | 'swipeRight' | 'tap';

// Lengths are in CSS pixels. Between the limits for two gestures, nothing is recognised.
export const TAP_SLOP = 14;
const LONGEST_TAP_MS = 400;
const SHORTEST_SWIPE = 60;
const PINCHED = 0.72;
const SPREAD = 1.35;
/** When fingers start close together, a tremble is enough to change the ratio of their distances. */
const LEAST_CHANGE = 14;

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const mean = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
export const centreOf = (points: Point[]): Point => ({
  x: mean(points.map(({ x }) => x)),
  y: mean(points.map(({ y }) => y)),
});
const radiusOf = (points: Point[]) => mean(points.map((point) => distance(point, centreOf(points))));

/** What three fingers meant, from where they landed, where they were when the first lifted, and how far any had strayed. */
export function classify(
  from: Point[],
  to: Point[],
  { duration, strayed }: { duration: number; strayed: number },
): ThreeFingerGesture | undefined {
  if (strayed <= TAP_SLOP) return duration <= LONGEST_TAP_MS ? 'tap' : undefined;
  const [before, after] = [radiusOf(from), radiusOf(to)];
  const [across, down] = [centreOf(to).x - centreOf(from).x, centreOf(to).y - centreOf(from).y];
  const change = Math.abs(after - before);
  // A thumb that closes on two still fingers moves their centre too, but less than a swipe would.
  if (change >= LEAST_CHANGE && Math.hypot(across, down) < 2 * change) {
    if (after <= before * PINCHED) return 'pinch';
    if (after >= before * SPREAD) return 'spread';
  }
  const movesAsOne = from.every((point, index) => ((to[index]?.x ?? 0) - point.x) / across > 0.5);
  if (Math.abs(across) < SHORTEST_SWIPE || Math.abs(across) < 2 * Math.abs(down) || !movesAsOne)
    return undefined;
  return across < 0 ? 'swipeLeft' : 'swipeRight';
}
