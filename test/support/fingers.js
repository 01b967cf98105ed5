import { setTimeout as pause } from 'node:timers/promises';

const STEP_MS = 16;

const between = (from, to, share) => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});
export const moved = (points, x, y) => points.map((point) => ({ x: point.x + x, y: point.y + y }));

export async function centreOf(locator) {
  await locator.waitFor();
  await locator
    .page()
    .evaluate(() =>
      Promise.allSettled(
        document
          .getAnimations()
          .flatMap((one) => (one.effect.getTiming().iterations === 1 ? one.finished : [])),
      ),
    );
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Three fingertips around a point. */
export const around = ({ x, y }, radius = 40) =>
  [0, 1, 2].map((index) => ({
    x: x + radius * Math.sin(index * 2.094),
    y: y - radius * Math.cos(index * 2.094),
  }));

/** Real touches, put into the browser's own input. They carry their own clock, so a busy machine cannot stretch a gesture. */
export class Fingers {
  points = [];
  time = 0;

  static async on(page) {
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
    return Object.assign(new Fingers(), { cdp, page });
  }

  send(type, points) {
    this.time += STEP_MS;
    const touchPoints = points.map((point, id) => ({ ...point, id }));
    return this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: this.time / 1_000 });
  }

  /** A browser holds back a scroll whose time has not come. */
  async catchUp() {
    await pause(Math.max(0, this.time - Date.now()));
    this.time = Date.now();
  }

  /** Adds fingers, one after another, as a hand does. */
  async land(points) {
    if (this.points.length === 0) await this.catchUp();
    for (const point of points) await this.send('touchStart', (this.points = [...this.points, point]));
  }

  async moveTo(targets, steps = 10) {
    const from = this.points;
    for (let step = 1; step <= steps; step++)
      await this.send(
        'touchMove',
        (this.points = from.map((point, index) => between(point, targets[index], step / steps))),
      );
  }

  moveBy(x, y, steps) {
    return this.moveTo(moved(this.points, x, y), steps);
  }

  rest(milliseconds) {
    this.time += milliseconds;
  }

  lift(type = 'touchEnd') {
    return this.send(type, (this.points = []));
  }

  /** Lands, moves, and ends in one of three ways: `flick` while moving, `lift` after a rest, or `cancel`. */
  async stroke(from, to, ending = 'lift') {
    await this.land(from);
    await this.moveTo(to);
    if (ending === 'lift') this.rest(150);
    await this.lift(ending === 'cancel' ? 'touchCancel' : 'touchEnd');
  }

  drag(from, x, y, ending) {
    return this.stroke([from].flat(), moved([from].flat(), x, y), ending);
  }

  /** Sent without a pause between them, since a page waits only so long for a second tap. */
  async tapWith(points, times = 1) {
    await this.catchUp();
    const once = () => [
      ...points.map((_, index) => this.send('touchStart', points.slice(0, index + 1))),
      this.send('touchEnd', []),
    ];
    await Promise.all(Array.from({ length: times }, once).flat());
  }

  async tap(locator) {
    await locator.scrollIntoViewIfNeeded();
    const point = await centreOf(locator);
    // Two taps in one place would otherwise be a double tap.
    if (this.lastTap && Math.hypot(point.x - this.lastTap.x, point.y - this.lastTap.y) < 100) this.rest(450);
    this.lastTap = point;
    await this.tapWith([point]);
  }

  /** Waits until the page has dealt with all that was sent, and with any tap that it was holding back. */
  settle() {
    return this.page.evaluate(
      () => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 450)),
    );
  }
}
