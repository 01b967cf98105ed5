/**
 * The milliseconds from the input event that `act` causes to the end of the first frame that holds `selector`.
 * Without a selector, to the end of the next frame.
 */
export async function timeToPaint(page, { event, selector = 'body' }, act) {
  await page.evaluate(
    ({ event, selector }) => {
      const afterFrameWith = (resolve, start) =>
        requestAnimationFrame(() => {
          if (!document.querySelector(selector)) return afterFrameWith(resolve, start);
          // A task posted from a frame's callback runs once that frame has been drawn.
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now() - start);
          port2.postMessage(null);
        });
      window.timed = new Promise((resolve) =>
        addEventListener(event, ({ timeStamp }) => afterFrameWith(resolve, timeStamp), {
          once: true,
          capture: true,
        }),
      );
    },
    { event, selector },
  );
  await act();
  return page.evaluate(() => window.timed);
}

/** The longest time for which the window could not answer, during `act` and a moment after it. */
export async function longestStall(page, act) {
  await page.evaluate(() => {
    let last = performance.now();
    window.stall = 0;
    window.stallTimer = setInterval(() => {
      window.stall = Math.max(window.stall, performance.now() - last);
      last = performance.now();
    }, 4);
  });
  await act();
  await page.waitForTimeout(500);
  return page.evaluate(() => clearInterval(window.stallTimer) ?? window.stall);
}

/** The page's longest task, from a trace. A timer cannot tell it, since Chromium holds timers back while a finger scrolls. */
export async function longestTask(page, act) {
  const cdp = await page.context().newCDPSession(page);
  const events = [];
  cdp.on('Tracing.dataCollected', ({ value }) => events.push(value));
  await cdp.send('Tracing.start', { traceConfig: { includedCategories: ['toplevel', 'blink.user_timing'] } });
  await page.evaluate(() => void performance.mark('watched'));
  await act();
  await page.waitForTimeout(500);
  await Promise.all([
    new Promise((done) => cdp.once('Tracing.tracingComplete', done)),
    cdp.send('Tracing.end'),
  ]);
  const { pid, tid, ts } = events.flat().find(({ name }) => name === 'watched');
  const tasks = events.flat().filter((event) => event.pid === pid && event.tid === tid && event.ts > ts);
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1_000), 0);
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The gaps between frames, for as long as `act` takes. */
export async function frameGaps(page, act) {
  await page.evaluate(() => {
    const times = (window.frameTimes = []);
    const record = () =>
      times.push(performance.now()) && window.frameTimes === times && requestAnimationFrame(record);
    requestAnimationFrame(record);
  });
  await act();
  return page.evaluate(() => {
    const times = window.frameTimes;
    window.frameTimes = undefined;
    return times.slice(1).map((time, index) => time - times[index]);
  });
}
