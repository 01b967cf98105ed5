import { centreOf, moved } from '../support/fingers.js';
import { expect, longNote, manyNotes, sizes, test } from '../support/tablet.js';

const pair = ({ x, y }) => [
  { x: x - 25, y },
  { x: x + 25, y },
];
const bulkBar = (app) => app.page.getByRole('toolbar', { name: 'Actions for the selected notes' });
const chosen = (app) => app.list.getByRole('option', { selected: true }).locator('strong');
const scrollTop = (app) => app.list.evaluate((list) => list.scrollTop);

test.describe('on a tablet', () => {
  test.use({ viewport: sizes.landscape });

  test('two fingers choose the rows that they pass, and the bulk actions take them', async ({
    tabletWith,
  }) => {
    const app = await tabletWith(...manyNotes(6));
    await app.fingers.land(pair(await centreOf(app.row('Note 2'))));
    await app.fingers.moveBy(0, 300);
    await expect(chosen(app)).toHaveText(['Note 2', 'Note 3', 'Note 4', 'Note 5']);
    await app.fingers.moveBy(0, -200);
    await app.fingers.lift();
    await expect(chosen(app)).toHaveText(['Note 2', 'Note 3']);
    await app.fingers.drag(pair(await centreOf(app.row('Note 6'))), 0, -100);
    await expect(app.page.getByRole('status').filter({ hasText: '4 selected' })).toBeVisible();
    await app.fingers.tap(app.button('Delete', bulkBar(app)));
    await expect(app.titles).toHaveText(['Note 1', 'Note 4', /Welcome/]);
  });

  test('at the list’s edges it scrolls, past the row on which the fingers landed', async ({ tabletWith }) => {
    const app = await tabletWith(...manyNotes(40));
    await app.fingers.land(pair(await centreOf(app.row('Note 2'))));
    await app.fingers.moveTo(pair({ x: 360, y: 815 }));
    await expect(app.page.getByText('40 selected')).toBeVisible();
    await app.fingers.moveTo(pair({ x: 360, y: 100 }));
    await expect.poll(() => scrollTop(app)).toBe(0);
    await app.fingers.lift();
    await expect(chosen(app)).toHaveText(['Note 1', 'Note 2']);
  });

  test('a swipe pins or deletes a row, and Undo takes each back', async ({ tabletWith }) => {
    const app = await tabletWith(...manyNotes(3));
    const order = ['Note 1', 'Note 2', 'Note 3', /Welcome/];
    const undo = app.button('Undo', app.page.locator('.toast'));
    const start = await centreOf(app.row('Note 3'));
    await app.fingers.land([start]);
    await app.fingers.moveBy(130, 0);
    await expect.poll(async () => (await centreOf(app.row('Note 3'))).x).toBeCloseTo(start.x + 130, 0);
    await app.fingers.lift();
    await expect(app.titles.first()).toHaveText('Note 3');
    await app.fingers.tap(undo);
    await expect(app.titles).toHaveText(order);

    await app.fingers.drag(await centreOf(app.row('Note 2')), -130, 0);
    await expect(app.titles).toHaveText(['Note 1', 'Note 3', /Welcome/]);
    await expect(app.note).toContainText('Note 1');
    await app.fingers.tap(undo);
    await expect(app.titles).toHaveText(order);
  });

  test('no near miss chooses, pins or deletes', async ({ tabletWith, host }) => {
    const app = await tabletWith(...manyNotes(30));
    const { fingers } = app;
    const at = { x: 370, y: 450 };
    const nearMisses = {
      'a short swipe': () => fingers.drag(at, -60, 0, 'flick'),
      'a cancelled swipe': () => fingers.drag(at, -140, 0, 'cancel'),
      'a cancelled drag of two fingers': () => fingers.drag(pair(at), 0, 200, 'cancel'),
      'two fingers that part': () =>
        fingers.stroke(pair(at), [
          { x: 345, y: 300 },
          { x: 395, y: 600 },
        ]),
      'two fingers that move sideways': () => fingers.drag(pair(at), -140, 0),
      async 'a scroll that veers sideways'() {
        await fingers.land([at]);
        await fingers.moveBy(0, -100);
        await fingers.moveBy(-140, 0);
        fingers.rest(150);
        await fingers.lift();
        expect(await scrollTop(app)).toBeGreaterThan(50);
      },
      async 'a finger that joins a scroll'() {
        await fingers.land([at]);
        await fingers.moveBy(0, -80, 4);
        await fingers.land(moved([at], 50, -80));
        await fingers.moveBy(0, -150);
        fingers.rest(150);
        await fingers.lift();
      },
    };
    for (const [name, make] of Object.entries(nearMisses)) {
      await make();
      await fingers.settle();
      expect((await host.call('library.overview')).counts, name).toEqual({ all: 31, pinned: 0, trash: 0 });
      await expect(bulkBar(app), name).toBeHidden();
      await expect(app.page.locator('.swipe-action'), name).toHaveCount(0);
      await expect(app.note, name).toContainText('Note 1');
    }
  });

  test('with every pane in view, a swipe from the edge goes to the last note', async ({ tabletWith }) => {
    const app = await tabletWith(...manyNotes(2));
    await app.fingers.tap(app.row('Note 2'));
    await expect(app.note).toContainText('Note 2');
    await app.fingers.drag({ x: 4, y: 600 }, 150, 0);
    await expect(app.note).toContainText('Note 1');
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: sizes.phone });

  test('a swipe from the edge draws the note off the list, and then shows the sidebar', async ({
    tabletWith,
    host,
  }) => {
    const app = await tabletWith(longNote);
    const edge = { x: 4, y: 160 };
    for (const miss of [
      [{ x: 60, y: 400 }, 200, 0],
      [edge, 40, 0],
      [edge, 200, 0, 'cancel'],
      [{ x: 4, y: 600 }, 30, -200],
    ]) {
      await app.fingers.drag(...miss);
      await app.fingers.settle();
      await expect(app.list, JSON.stringify(miss)).toBeHidden();
    }
    await app.fingers.land([edge]);
    await app.fingers.moveBy(200, 0);
    await expect.poll(async () => (await app.page.getByRole('main').boundingBox()).x).toBe(200);
    await expect(app.list).toBeVisible();
    await app.fingers.lift();
    await expect(app.note).toBeHidden();

    await app.fingers.drag(edge, 200, 0);
    await expect(app.sidebar).toBeVisible();
    expect((await host.call('library.overview')).counts.pinned).toBe(0);
  });
});
