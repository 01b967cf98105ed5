import AxeBuilder from '@axe-core/playwright';
import { sampleNotes, tourScreens } from '../support/screens.js';
import { expect, sizes, test } from '../support/tablet.js';

test.describe.configure({ timeout: 180_000 });

async function violationsOn(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  // Otherwise it opens another page to gather its results in, and fetches styles that the page's policy refuses.
  const { violations } = await new AxeBuilder({ page })
    .options({ preload: false })
    .withTags(tags)
    .setLegacyMode()
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
  );
}

/** Links, chips and tokens stand in a line of text, and are as tall as that. */
function smallTargets() {
  const controls =
    'button, label:has(input), input:not([type=checkbox]), [role=button], [role=option], [role=tab], [role^=menuitem], [role=searchbox], .twisty';
  return [...document.querySelectorAll(controls)].flatMap((control) => {
    const { width, height } = control.getBoundingClientRect();
    const isShown =
      control.checkVisibility({ visibilityProperty: true }) &&
      width > 1 &&
      !control.closest('[inert], [aria-disabled=true]');
    const isFaded = [control, control.parentElement].some((one) => getComputedStyle(one).opacity === '0');
    return isShown && (Math.min(width, height) < 43.9 || isFaded)
      ? [
          `${control.className || control.role || control.tagName} “${control.ariaLabel ?? control.textContent}” ${width}×${height}`,
        ]
      : [];
  });
}

/** What reaches out of the window with no way to scroll to it. */
function cutOff() {
  const scrolls = (element) =>
    element && (/auto|scroll/.test(getComputedStyle(element).overflowX) || scrolls(element.parentElement));
  return [...document.querySelectorAll('button, input, [role=tab], [role^=menuitem], h2')].flatMap(
    (control) => {
      const { left, right, width } = control.getBoundingClientRect();
      const isOut =
        width > 1 &&
        control.checkVisibility({ visibilityProperty: true }) &&
        (left < -1 || right > innerWidth + 1);
      return isOut && !scrolls(control.parentElement) ? [control.ariaLabel ?? control.textContent] : [];
    },
  );
}

async function findingsOnTour(app, inspect) {
  const findings = new Map();
  await tourScreens(app, async (screen) => {
    for (const finding of await inspect()) findings.set(finding, findings.get(finding) ?? screen);
  });
  return [...findings].map(([finding, screen]) => `${screen}: ${finding}`);
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test(`${colorScheme}: axe finds nothing on any screen or menu`, async ({ tabletWith }) => {
      const app = await tabletWith(...sampleNotes);
      await app.note.locator('h1').click();
      expect(await findingsOnTour(app, () => violationsOn(app.page))).toEqual([]);
    });

    test(`${colorScheme} phone: axe finds nothing, and every target is 44 px and needs no hover`, async ({
      tabletWith,
    }) => {
      const app = await tabletWith(...sampleNotes);
      await app.page.setViewportSize(sizes.phone);
      await app.fingers.tap(app.note.locator('h1'));
      const inspect = async () => [
        ...(await violationsOn(app.page)),
        ...(await app.page.evaluate(smallTargets)),
      ];
      expect(await findingsOnTour(app, inspect)).toEqual([]);
    });
  });
}

test('at 200%, no control is cut off', async ({ host, tabletWith }) => {
  await host.call('settings.update', { interfaceSize: 200 });
  const app = await tabletWith(...sampleNotes);
  await app.page.setViewportSize(sizes.portrait);
  await expect(app.note).toHaveCSS('font-size', '32px');
  await expect(app.button('Back to Notes')).toBeVisible();
  expect(await findingsOnTour(app, () => app.page.evaluate(cutOff))).toEqual([]);
});

test('with forced colours and reduced motion, what floats has an edge, and nothing moves', async ({
  tabletWith,
}) => {
  const app = await tabletWith(...sampleNotes);
  await app.page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  await app.page.evaluate(() => {
    window.moved = [];
    for (const type of ['animationstart', 'transitionrun'])
      addEventListener(type, ({ target }) => window.moved.push(target.className), true);
  });
  const inspect = () => [
    ...window.moved,
    ...[...document.querySelectorAll('.floating, .button')].flatMap((one) =>
      getComputedStyle(one).borderTopStyle === 'none' ? one.className : [],
    ),
    ...[...document.querySelectorAll('.note-row[aria-selected=true], .place[data-selected]')].flatMap(
      (one) => (getComputedStyle(one).outlineStyle === 'none' ? one.className : []),
    ),
  ];
  expect(await findingsOnTour(app, () => app.page.evaluate(inspect))).toEqual([]);
});

test('Tab reaches each control, and shows where it is', async ({ appWith }) => {
  const app = await appWith(...sampleNotes);
  await app.place('All Notes').focus();
  const stops = [];
  while (!(await app.note.evaluate((note) => note === document.activeElement)) && stops.length < 30) {
    await app.press('Tab');
    stops.push(
      await app.page.evaluate(() => {
        const focused = document.activeElement;
        const marked = document.getElementById(focused.getAttribute('aria-activedescendant')) ?? focused;
        return {
          name: focused.ariaLabel,
          isSeen: focused.isContentEditable || getComputedStyle(marked).outlineStyle !== 'none',
        };
      }),
    );
  }
  expect(stops.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['New Note', 'Search notes', 'Notes', 'Pin', 'More', 'Note']),
  );
  expect(stops.filter(({ isSeen }) => !isSeen)).toEqual([]);
});

test('the focus returns from a menu, a dialog and a panel, and counts and confirmations are announced', async ({
  appWith,
}) => {
  const app = await appWith(...sampleNotes);
  const announced = (text) => app.page.getByRole('status').filter({ hasText: text });
  const more = app.button('More');
  for (const [start, key, opened] of [
    [more, 'Enter', app.menu],
    [app.list, 'Mod+,', app.page.getByRole('dialog')],
    [app.searchField, 'Mod+O', app.page.getByRole('dialog')],
  ]) {
    await start.focus();
    await app.press(key);
    await expect(opened).toBeVisible();
    await app.press('Escape');
    await expect(start).toBeFocused();
  }
  await app.search('heron');
  await expect(announced('3 results')).toBeVisible();
  await app.choose('Search', 'heron');
  await expect(announced('2 other notes')).toBeVisible();
  await app.press('Escape');
  await expect(app.note).toBeFocused();
  await app.command('Copy Link to Note');
  await expect(announced('Copied.')).toBeVisible();
});

test('the whole job, by keyboard alone', async ({ appWith, openedUrls }) => {
  const app = await appWith('# Birds\n\nA heron stood in the reeds.');
  const act = async (word, action) => {
    await app.type(` ${word}`);
    await app.press(...Array(word.length).fill('Shift+ArrowLeft'));
    await expect(app.button(action, app.bar)).toBeVisible();
    await app.press('Mod+.');
    for (
      let step = 0;
      step < 8 && !(await app.button(action, app.bar).evaluate((one) => one === document.activeElement));
      step++
    )
      await app.press('ArrowRight');
    await app.press('Enter');
  };
  await app.press('Mod+N');
  await app.type('Walk\nWe saw');
  await act('example.org/mole', 'Open URL');
  await expect.poll(() => openedUrls).toEqual(['https://example.org/mole']);
  await app.press('End');
  await act('geese', 'Define');
  await expect(app.definition).toContainText('goose');
  await app.press('Escape', 'End');
  await act('picnic', 'Make Chip');
  await expect(app.chips).toHaveText(['picnic']);
  await app.press('End');
  await act('reeds', 'Search');
  await expect(app.results).toContainText('Birds');
  for (
    let step = 0;
    step < 8 && !(await app.page.evaluate(() => document.activeElement.matches('.result')));
    step++
  )
    await app.press('Tab');
  await app.press('Enter');
  await expect(app.note.locator('.match')).toHaveText('reeds');

  await app.press('Mod+Shift+F');
  await app.type('picnic');
  await expect(app.titles).toHaveText(['Walk']);
  await app.press('Enter');
  await expect(app.chips).toHaveText(['picnic']);
});
