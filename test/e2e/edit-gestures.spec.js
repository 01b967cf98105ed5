import { around, centreOf, moved } from '../support/fingers.js';
import { expect, longNote, sizes, test } from '../support/tablet.js';

test.use({ viewport: sizes.landscape });

const HAND = { x: 850, y: 500 };
const confirmation = (app) => app.page.locator('[aria-live=polite] > .confirmation');
const editBar = (app) => app.page.getByRole('toolbar', { name: 'Editing' });
const pinch = (app, ending) => app.fingers.stroke(around(HAND, 90), around(HAND, 35), ending);
const spread = (app) => app.fingers.stroke(around(HAND, 35), around(HAND, 90));
const swipe = (app, x, ending) => app.fingers.drag(around(HAND), x, 0, ending);

async function withEdit(tabletWith, note = '# Birds\n\nblue heron') {
  const app = await tabletWith(note);
  await app.press('End');
  await app.type('!');
  return app;
}

test('a pinch copies, a second one cuts, and a spread pastes', async ({ tabletWith }) => {
  const app = await tabletWith('# Birds\n\nblue heron');
  await pinch(app);
  await expect(confirmation(app)).toHaveText('Select some text to copy');
  await app.longPress((await app.locate('heron')).middle);
  await pinch(app);
  await expect(confirmation(app)).toHaveText('Copy');
  await app.expectClipboard().toBe('heron');
  expect(await app.selectedText()).toBe('heron');

  app.fingers.rest(1_600);
  await pinch(app);
  await pinch(app);
  await expect(confirmation(app)).toHaveText('Cut');
  await expect(app.note.locator('p')).toHaveText('blue');
  await spread(app);
  await spread(app);
  await expect(confirmation(app)).toHaveText('Paste');
  await expect(app.note.locator('p')).toHaveText('blue heronheron');
  await expect(confirmation(app)).toBeHidden();
});

test('a swipe left or a double tap undoes, and a swipe right redoes', async ({ tabletWith }) => {
  const app = await withEdit(tabletWith);
  const title = app.note.locator('h1');
  await swipe(app, -150);
  await expect(title).toHaveText('Birds');
  await expect(confirmation(app)).toHaveText('Undo');
  await swipe(app, -150);
  await expect(confirmation(app)).toHaveText('Nothing to undo');
  await swipe(app, 150);
  await expect(title).toHaveText('Birds!');
  await expect(confirmation(app)).toHaveText('Redo');
  await app.fingers.tapWith(around(HAND), 2);
  await expect(title).toHaveText('Birds');
  await app.fingers.settle();
  await expect(editBar(app)).toBeHidden();
});

test('a gesture goes through the chain, to the field that has the focus', async ({ tabletWith }) => {
  const app = await withEdit(tabletWith);
  await app.fingers.tap(app.searchField);
  await app.type('blue');
  await swipe(app, -150);
  await expect(app.searchField).toHaveText('');
  await expect(app.note.locator('h1')).toHaveText('Birds!');
});

test('a tap shows the five as buttons, which a visible button shows too', async ({ tabletWith }) => {
  const app = await withEdit(tabletWith);
  await app.fingers.tapWith(around(HAND));
  const buttons = editBar(app).getByRole('button');
  await expect(buttons).toHaveCount(5);
  expect(
    await buttons.evaluateAll((all) => all.map((one) => `${one.ariaLabel}${one.disabled ? ' off' : ''}`)),
  ).toEqual(['Undo', 'Cut off', 'Copy off', 'Paste', 'Redo off']);
  await app.fingers.tap(buttons.first());
  await expect(app.note.locator('h1')).toHaveText('Birds');
  await app.fingers.tap(app.note.locator('p'));
  await expect(editBar(app)).toBeHidden();
  await app.fingers.tap(app.button('Editing Buttons'));
  await app.fingers.tap(app.button('Redo', editBar(app)));
  await expect(app.note.locator('h1')).toHaveText('Birds!');
});

const nearMisses = {
  'scrolling with one finger': ({ fingers }) => fingers.drag(HAND, -20, -200),
  'two fingers that swipe': ({ fingers }) => fingers.drag(around(HAND).slice(1), -150, 0),
  'two fingers that zoom': ({ fingers }) =>
    fingers.stroke(around(HAND, 35).slice(1), around(HAND, 120).slice(1)),
  'four fingers that swipe': ({ fingers }) => fingers.drag([...around(HAND), HAND], -150, 0),
  'three fingers that move up': ({ fingers }) => fingers.drag(around(HAND), -70, -200),
  'a swipe that is too short': (app) => swipe(app, -40),
  'a swipe that is cancelled': (app) => swipe(app, -150, 'cancel'),
  'a pinch that is cancelled': (app) => pinch(app, 'cancel'),
  async 'a swipe that turns back'({ fingers }) {
    await fingers.land(around(HAND));
    await fingers.moveBy(-150, 0);
    await fingers.moveBy(148, 0);
    await fingers.lift();
  },
  async 'three fingers that rest'({ fingers }) {
    await fingers.land(around(HAND));
    fingers.rest(600);
    await fingers.lift();
  },
  async 'fingers that join a scroll'({ fingers }) {
    await fingers.land([HAND]);
    await fingers.moveBy(0, -80, 4);
    await fingers.land(moved(around(HAND).slice(1), 0, -80));
    await fingers.moveBy(-150, 0);
    await fingers.lift();
  },
  async 'a finger that joins a zoom'({ fingers }) {
    await fingers.land(around(HAND, 35).slice(1));
    await fingers.moveTo(around(HAND, 70).slice(1), 4);
    await fingers.land([HAND]);
    await fingers.moveTo([...around(HAND, 160).slice(1), { x: HAND.x, y: HAND.y - 160 }]);
    await fingers.lift();
  },
  async 'fingers that join one that is dragging out a selection'({ fingers }) {
    await fingers.land([HAND]);
    fingers.rest(800);
    await fingers.land(around(HAND).slice(1));
    await fingers.moveBy(-150, 0);
    await fingers.lift();
  },
};

test('no near miss is taken for a gesture', async ({ tabletWith }) => {
  const app = await withEdit(tabletWith, longNote);
  await app.page.evaluate(() => {
    window.shown = [];
    const overlay = document.querySelector('.edit-overlay');
    new MutationObserver(() => window.shown.push(overlay.innerHTML)).observe(overlay, {
      childList: true,
      subtree: true,
    });
  });
  for (const [name, make] of Object.entries(nearMisses)) {
    await make(app);
    await app.fingers.settle();
    expect(await app.page.evaluate(() => window.shown), name).toEqual([]);
    if (name.startsWith('scrolling'))
      expect(await app.page.locator('.note-scroller').evaluate((one) => one.scrollTop)).toBeGreaterThan(100);
    if (name === 'two fingers that zoom')
      expect(await app.page.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.2);
    await app.fingers.cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  }
  await expect(app.note.locator('h1')).toHaveText('Long!');
  await swipe(app, -150);
  await expect(app.note.locator('h1')).toHaveText('Long');
});

test('they can be switched off', async ({ tabletWith }) => {
  const app = await withEdit(tabletWith);
  const settings = await app.openSettings('General');
  await app.fingers.tap(settings.getByText('Three-finger editing gestures'));
  await app.fingers.tap(app.button('Close', settings));
  await app.fingers.drag(around(await centreOf(app.note)), -150, 0);
  await app.fingers.tapWith(around(HAND));
  await app.fingers.settle();
  await expect(app.note.locator('h1')).toHaveText('Birds!');
  await expect(editBar(app)).toBeHidden();
});
