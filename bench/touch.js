import { setTimeout as pause } from 'node:timers/promises';
import { centreOf, Fingers } from '../test/support/fingers.js';
import { hosts } from './hosts.js';
import { SETTLING_MS, withGenerated } from './notebooks.js';
import { longestTask } from './timing.js';

/** Each is from a finger's first move until the motion has ended. */
async function measureWindow(app, runtime) {
  await app.rows.first().waitFor();
  const fingers = await Fingers.on(app.page);
  await fingers.cdp.send('Emulation.setDeviceMetricsOverride', {
    width: 390,
    height: 740,
    deviceScaleFactor: 1,
    mobile: false,
  });
  await app.press('Mod+N');
  await app.type('water');
  await app.press('Shift+Home', 'Mod+Shift+E');
  await app.results.getByRole('listitem').first().waitFor();
  await fingers.tap(app.button('Expand'));
  await fingers.tap(app.button('Collapse'));
  await pause(SETTLING_MS);
  const baseline = await longestTask(app.page, () => pause(3_000));

  const sheet = await longestTask(app.page, async () => {
    for (const distance of [-300, 300, -300, 300, -300, 300]) {
      const { y } = await centreOf(app.page.locator('.grabber'));
      await fingers.land([{ x: 80, y: y + 8 }]);
      await fingers.moveBy(0, distance, 30);
      await fingers.lift();
      await pause(300);
    }
  });
  await fingers.tap(app.button('Close'));
  await fingers.tap(app.button('Back to Notes'));
  await pause(1_000);

  const list = await longestTask(app.page, async () => {
    for (let fling = 0; fling < 15; fling++) {
      await fingers.land([{ x: 200, y: 700 }]);
      await fingers.moveBy(0, -500, 4);
      await fingers.lift();
      await pause(400);
    }
  });
  const rowsPassed = await app.list.evaluate((one) => one.scrollTop / 100);
  if (rowsPassed < 150) throw new Error(`The list passed only ${rowsPassed} rows, so it was not flung.`);
  return [
    { name: `${runtime}: longest task, dragging a sheet`, value: sheet, baseline, target: 50 },
    { name: `${runtime}: longest task, flinging 100,000 rows`, value: list, baseline, target: 50 },
  ];
}

export function measure() {
  return withGenerated(100_000, async (folder) => {
    const rows = [];
    for (const host of Object.values(hosts)) rows.push(...(await host(folder, measureWindow)));
    return rows;
  });
}
