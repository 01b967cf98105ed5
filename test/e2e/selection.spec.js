import { expect, test } from '../support/e2e.js';

test('the bar offers only what applies', async ({ appWith }) => {
  const app = await appWith(
    '# Mix\n\nA heron at example.org, and javascript:alert(1) too.\n\n```\nsome code\n```',
  );
  await app.select('heron');
  expect(await app.barActions()).toEqual(
    expect.arrayContaining(['Search', 'Define', 'Make Chip', 'Cut', 'Copy', 'Paste']),
  );
  expect(await app.barActions()).not.toContain('Open URL');
  await app.select('example.org');
  expect((await app.barActions())[0]).toBe('Open URL');
  await app.select('javascript:alert(1)');
  expect(await app.barActions()).not.toContain('Open URL');
  await app.select('some code');
  expect(await app.barActions()).not.toContain('Make Chip');
});

test('the bar waits until the mouse lets go', async ({ app }) => {
  const { start, end } = await app.locate('serendipity');
  await app.searchField.click();
  await app.page.mouse.move(start.x, start.y);
  await app.page.mouse.down();
  await app.page.mouse.move(end.x, end.y, { steps: 4 });
  await expect.poll(() => app.selectedText()).toBe('serendipity');
  await app.page.waitForTimeout(100);
  await expect(app.bar).toBeHidden();
  await app.page.mouse.up();
  await expect(app.bar).toBeVisible();
});

test('the keyboard alone selects, reaches the bar, and returns to the text', async ({ app }) => {
  await app.newNote('heron');
  await app.press('Shift+Home');
  await expect(app.bar).toBeVisible();
  await app.press('Mod+.');
  await expect(app.bar.getByRole('button').first()).toBeFocused();
  await app.press('ArrowRight');
  await expect(app.button('Define', app.bar)).toBeFocused();
  await app.press('Enter');
  await expect(app.definition).toContainText('wading bird');
  await app.press('Escape');
  await expect(app.note).toBeFocused();
  expect(await app.selectedText()).toBe('heron');
});

test('a long press selects a word and shows the bar clear of it', async ({ app }) => {
  const word = await app.locate('serendipity');
  await app.longPress(word.middle);
  await expect(app.bar).toBeVisible();
  expect(await app.selectedText()).toBe('serendipity');
  const { y, height } = await app.bar.boundingBox();
  expect(y + height).toBeLessThan(word.top);
  await expect(app.page.getByRole('menu')).toHaveCount(0);
});

test('the bar hides when its text scrolls away, and returns with it', async ({ appWith }) => {
  const app = await appWith(`# Long\n\nheron\n\n${'filler\n\n'.repeat(100)}`);
  await app.select('heron');
  await app.page.mouse.wheel(0, 1_500);
  await expect(app.bar).toBeHidden();
  await app.page.mouse.wheel(0, -1_500);
  await expect(app.bar).toBeVisible();
});

test('an address for another app is shown first, and passed on unchanged', async ({
  appWith,
  openedUrls,
}) => {
  const url = 'zotero://select/library/items/AB12CD34';
  const app = await appWith(`# Paper\n\nSee ${url} soon`);
  const question = app.page.getByRole('alertdialog');
  await app.choose('Open URL', url);
  await expect(question).toContainText(url);
  await app.button('Cancel', question).click();
  await app.choose('Open URL', url);
  expect(openedUrls).toEqual([]);
  await app.button('Open', question).click();
  await expect.poll(() => openedUrls).toEqual([url]);
});

test('a link opens its target, by the bar or a modified click, unless that is a script', async ({
  appWith,
  openedUrls,
}) => {
  const app = await appWith(
    '# Links\n\n[the docs](https://example.org/docs) and [a trap](javascript:alert(1)) here',
  );
  await app.choose('Open URL', 'the docs');
  await app.note.getByText('the docs').click({ modifiers: ['ControlOrMeta'] });
  await expect.poll(() => openedUrls).toEqual(['https://example.org/docs', 'https://example.org/docs']);
  await app.select('a trap');
  expect(await app.barActions()).not.toContain('Open URL');
});

test('Cut, Copy and Paste', async ({ app }) => {
  await app.newNote('Words\none two three');
  await app.choose('Copy', 'one');
  await app.choose('Paste', 'three');
  await expect(app.note).toContainText('one two one');
  await app.choose('Cut', ' two');
  await expect(app.note).toContainText('one one');
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe(' two');
});

test('a result opens at its match, far down a long note', async ({ appWith }) => {
  const app = await appWith(
    `# Diary\n\n${'Nothing today.\n\n'.repeat(200)}A kestrel at last.`,
    '# Wish\n\nSee a kestrel',
  );
  await app.choose('Search', 'kestrel');
  const results = app.results.getByRole('button', { name: /kestrel/ });
  await expect(results).toHaveCount(1);
  await expect(results.locator('mark')).toHaveText('kestrel');
  await results.click();
  await expect(app.note.locator('.match')).toBeInViewport();
});

test('a look-up that finds nothing says what to do', async ({ app }) => {
  await app.newNote('Odd\nqzxvw');
  await app.choose('Define', 'qzxvw');
  await expect(app.definition).toContainText('No definition found');
  await app.choose('Search', 'qzxvw');
  await expect(app.results).toContainText('No other notes match');
});
