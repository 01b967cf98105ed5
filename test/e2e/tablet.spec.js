import { centreOf } from '../support/fingers.js';
import { expect, longNote, sizes, test } from '../support/tablet.js';

test.use({ viewport: sizes.portrait });

const formatBar = (app) => app.page.getByRole('toolbar', { name: 'Formatting bar' });
const caretBox = (app) =>
  app.page.evaluate(() => getSelection().getRangeAt(0).getBoundingClientRect().toJSON());

test('three panes, two, or one with Back, keeping the note, selection and place as it turns', async ({
  tabletWith,
}) => {
  const app = await tabletWith(longNote);
  const line = app.note.getByText('Part40 ');
  await line.evaluate((one) => one.scrollIntoView());
  await app.longPress((await app.locate('Part41')).middle);
  for (const [size, panes] of [
    [sizes.landscape, 3],
    [sizes.phone, 1],
    [{ width: 844, height: 390 }, 2],
    [{ width: 360, height: 640 }, 1],
    [{ width: 2560, height: 1440 }, 3],
    [sizes.portrait, 2],
  ]) {
    await app.page.setViewportSize(size);
    await expect(app.sidebar).toBeVisible({ visible: panes === 3 });
    await expect(app.list).toBeVisible({ visible: panes > 1 });
    await expect(app.button('Back to Notes')).toBeVisible({ visible: panes === 1 });
    await expect.poll(async () => Math.abs((await line.boundingBox()).y - 52)).toBeLessThan(4);
    expect(await app.selectedText()).toBe('Part41');
    expect(await app.page.evaluate(() => document.body.scrollWidth)).toBe(size.width);
  }
});

test('targets follow the pointer in use, a pen included', async ({ tabletWith }) => {
  const app = await tabletWith('# Both');
  const expectSize = () => expect.poll(async () => (await app.button('New Note').boundingBox()).height);
  await app.note.click();
  await expectSize().toBe(32);
  await expect(formatBar(app)).toBeHidden();
  await app.fingers.tap(app.note);
  await expectSize().toBe(44);
  await expect(formatBar(app)).toBeVisible();
  await app.note.click();
  await expectSize().toBe(32);
  for (const type of ['mousePressed', 'mouseReleased'])
    await app.fingers.cdp.send('Input.dispatchMouseEvent', {
      type,
      x: 600,
      y: 600,
      button: 'left',
      clickCount: 1,
      pointerType: 'pen',
    });
  await expectSize().toBe(44);
});

const keyboards = {
  'shrinks the window': (app) => app.page.setViewportSize({ width: 820, height: 780 }),
  // No browser can be made to show one here, so this is the report that it would give.
  'lies over the window': (app) =>
    app.page.evaluate(() => {
      Object.defineProperty(navigator.virtualKeyboard, 'boundingRect', {
        value: new DOMRect(0, 780, 820, 400),
      });
      navigator.virtualKeyboard.dispatchEvent(new Event('geometrychange'));
    }),
};

for (const [kind, show] of Object.entries(keyboards)) {
  test(`the caret and the formatting bar stay above a keyboard that ${kind}`, async ({ tabletWith }) => {
    const app = await tabletWith(longNote);
    await app.fingers.tapWith([{ x: 500, y: 1_050 }]);
    await expect(formatBar(app)).toBeVisible();
    await show(app);
    await expect.poll(() => formatBar(app).evaluate((bar) => bar.getBoundingClientRect().bottom)).toBe(780);
    const { y: barTop } = await formatBar(app).boundingBox();
    await expect.poll(async () => (await caretBox(app)).bottom).toBeLessThan(barTop);
    await app.type('\na\nb\nc\n');
    await app.fingers.tap(app.button('Bold', formatBar(app)));
    await app.type('strong');
    await expect(app.note.locator('strong')).toHaveText('strong');
    expect((await caretBox(app)).bottom).toBeLessThan(barTop);
    await app.fingers.tap(app.button('Hide Keyboard'));
    await expect(app.note).not.toBeFocused();
    await expect(formatBar(app)).toBeHidden();
  });
}

test('a long press shows one menu, clear of the word and its handles, which follows the selection', async ({
  tabletWith,
}) => {
  const app = await tabletWith('# Heron\n\nfirst\n\nsecond\n\nthird\n\nfourth');
  const HANDLE = 30;
  for (const word of ['Heron', 'fourth']) {
    const { middle, top, bottom } = await app.locate(word);
    await app.longPress(middle);
    await centreOf(app.bar);
    await expect(app.page.locator('.floating')).toHaveCount(1);
    const { y, height } = await app.bar.boundingBox();
    expect(y + height <= top - 8 || y >= bottom + HANDLE, word).toBe(true);
    expect(y, 'under the header').toBeGreaterThanOrEqual(52);
  }
  const before = await centreOf(app.bar);
  // The handles are the browser's own, and this is what dragging one does to the page.
  await app.note.evaluate((note) =>
    getSelection().setBaseAndExtent(note.children[4].firstChild, 6, note.children[3].firstChild, 0),
  );
  await expect.poll(async () => (await centreOf(app.bar)).y).toBeLessThan(before.y - 30);
});

test('a long press lifts a row, a chip or a link into its menu, with a preview', async ({ tabletWith }) => {
  const app = await tabletWith(
    '# Other\n\nits opening words',
    '# Trip\n\nSee #travel and [the map](https://example.org/map).',
  );
  for (const [target, preview] of [
    [app.row('Other'), 'its opening words'],
    [app.chips, '1 note'],
    [app.note.getByRole('link'), 'https://example.org/map'],
  ]) {
    await app.longPress(await centreOf(target));
    await expect(app.menu.getByRole('menuitem').first()).toContainText(preview);
    await expect(app.page.locator('.floating')).toHaveCount(1);
    expect(
      await app.page.evaluate(() =>
        document.getAnimations().some(({ effect }) => effect.getKeyframes()[0].scale === '1.02'),
      ),
    ).toBe(true);
    await app.fingers.tapWith([{ x: 700, y: 1_000 }]);
    await expect(app.menu).toBeHidden();
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: sizes.phone });

  test('the whole job, by touch alone', async ({ tabletWith, openedUrls }) => {
    const app = await tabletWith('# Birds\n\nA heron stood in the reeds.');
    const { fingers } = app;
    // As an on-screen keyboard gives it, with no key pressed.
    const enter = (text) => app.page.keyboard.insertText(text);
    const act = async (word, action) => {
      await app.longPress((await app.locate(word)).middle);
      await centreOf(app.bar);
      const isShown = await app.button(action, app.bar).isVisible();
      await fingers.tap(app.button(isShown ? action : 'More', app.bar));
      if (!isShown) await fingers.tap(app.item(action));
    };
    await fingers.tap(app.button('Back to Notes'));
    await fingers.tap(app.button('New Note'));
    await expect(app.note).toHaveText('');
    await enter('Walk: geese, a heron, example.org/mole and a picnic');

    await act('picnic', 'Make Chip');
    await expect(app.chips).toHaveText(['picnic']);
    await act('mole', 'Open URL');
    await expect.poll(() => openedUrls).toEqual(['https://example.org/mole']);
    await act('geese', 'Define');
    await expect(app.definition).toContainText('goose');
    await fingers.drag(await centreOf(app.definition.getByRole('heading').first()), 0, 300);

    await act('heron', 'Search');
    await fingers.tap(app.results.getByRole('button', { name: /^Birds/ }));
    await expect(app.note.locator('.match')).toHaveText('heron');

    await fingers.drag({ x: 4, y: 500 }, 200, 0);
    await fingers.tap(app.searchField);
    await enter('picnic');
    await expect(app.rows).toHaveCount(1);
    await fingers.tap(app.rows);
    await expect(app.chips).toHaveText(['picnic']);
  });
});
