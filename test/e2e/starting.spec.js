import { expect, test } from '../support/e2e.js';
import { GlossWindow } from '../support/gloss-window.js';

/** Opens a window whose second stage waits until the returned `release` is called. */
async function openFirstStage(page, host) {
  const { promise: released, resolve: release } = Promise.withResolvers();
  await page.route('**/assets/features-*.js', (route) => released.then(() => route.continue()));
  await page.goto(host.url.href, { waitUntil: 'commit' });
  const app = new GlossWindow(page);
  await expect(app.note).toBeFocused();
  await expect(app.list).not.toBeAttached();
  return { app, release };
}

test('a note takes keys and saves them before the rest has loaded', async ({ page, host, expectStored }) => {
  const { app, release } = await openFirstStage(page, host);
  await app.type('Early ');
  await expectStored().toMatch(/^# Early Welcome/);
  release();
  await expect(app.titles).toHaveText(['Early Welcome to Gloss']);
  await expect(app.note).toBeFocused();
  expect(app.errors).toEqual([]);
});

test('a shortcut that is pressed before the rest has loaded waits for it', async ({ page, host }) => {
  const { app, release } = await openFirstStage(page, host);
  await app.press('Mod+Shift+P');
  release();
  await expect(page.getByRole('dialog', { name: 'Commands' })).toBeVisible();
  expect(app.errors).toEqual([]);
});

test('what is typed after an early shortcut goes where the shortcut leads', async ({ page, host }) => {
  const { app, release } = await openFirstStage(page, host);
  await app.press('Mod+Shift+F');
  await app.type('welcomx');
  await app.press('Backspace');
  release();
  await app.type('e');
  await expect(app.list).toHaveAttribute('data-query', 'welcome');
  await expect(app.note.locator('h1')).toHaveText('Welcome to Gloss');
});

test('text that comes without a key event waits for an early shortcut too', async ({ page, host }) => {
  const { app, release } = await openFirstStage(page, host);
  await app.press('Mod+Shift+F');
  await app.type('gr');
  await page.keyboard.insertText('öß');
  await app.type('e');
  await page.keyboard.insertText('東京');
  release();
  await expect(app.list).toHaveAttribute('data-query', 'größe東京');
  await expect(app.note.locator('h1')).toHaveText('Welcome to Gloss');
});

test('an early Select All is replaced by the keys that follow it, in order', async ({
  page,
  host,
  expectStored,
}) => {
  const { app, release } = await openFirstStage(page, host);
  await app.press('Mod+A');
  await app.type('one\ntw');
  release();
  await app.type('o');
  await expectStored().toMatch(/^(?:# )?one\n\ntwo$/);
});

for (const [name, interrupt, kept] of [
  ['a paste', (app) => app.transfer({ 'text/plain': 'pasted' }), 'pastedx'],
  ['a composition', (app) => app.compose('とう', '東'), '東x'],
  ['a click', (app) => app.note.locator('h1').click(), 'Four things to try'],
  ['an arrow key', (app) => app.press('ArrowRight'), 'Four things to try'],
])
  test(`an early Select All never runs after ${name} that followed it`, async ({ page, host }) => {
    const { app, release } = await openFirstStage(page, host);
    await app.press('Mod+A');
    await interrupt(app);
    release();
    await expect(app.list).toBeAttached();
    await app.type('x');
    await expect(app.note).toContainText(kept);
  });

test('if the rest fails to load, the window says so, keeps saving, and can try again', async ({
  page,
  host,
}) => {
  await page.route('**/assets/features-*.js', (route) => route.abort(), { times: 1 });
  await page.goto(host.url.href);
  const app = new GlossWindow(page);
  await expect(page.getByRole('alert')).toContainText('could not load');
  await app.type('Still ');
  await page.getByRole('alert').getByRole('button').click();
  await expect(app.titles).toHaveText(['Still Welcome to Gloss']);
});

test('menus, dialogs and panels open for the first time after the host has gone', async ({
  appWith,
  host,
}) => {
  const app = await appWith('# Alone\n\nIt is 12 miles to the harbour.');
  const { page } = app;
  await page.waitForLoadState('networkidle');
  await host.stop();

  await app.select('12 miles');
  await expect(app.bar).toContainText('km');
  await app.rightClick('harbour');
  await app.press('Escape');
  await app.choose('Define', 'harbour');
  await expect(app.definition).toBeVisible();
  await app.press('Escape');
  for (const [keys, name] of [
    ['Mod+Shift+P', 'Commands'],
    ['Mod+,', 'Settings'],
  ]) {
    await app.press(keys);
    await expect(page.getByRole('dialog', { name })).toBeVisible();
    await app.press('Escape');
    await expect(page.getByRole('dialog', { name })).toBeHidden();
  }
  // History's script loads too, and then says why it has nothing to show.
  await app.command('History');
  await app.expectError('Gloss cannot reach its host');
  expect(app.errors.splice(0).filter((error) => !/ERR_CONNECTION_REFUSED/.test(error))).toEqual([]);
});
