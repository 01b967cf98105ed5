import { expect, test } from '../support/e2e.js';

test('the user’s own action is checked, shows for matching text, and takes a key', async ({
  appWith,
  openedUrls,
}) => {
  const app = await appWith('# Work\n\nsee INV-2041 soon');
  await app.openSettings('Selection');
  await app.button('New Action…').click();
  const form = app.page.getByRole('dialog', { name: 'New Action' });
  await form.getByLabel('Name').fill('Invoice');
  await form.getByLabel('Address').fill('javascript:{text}');
  await form.getByLabel('Pattern').fill('INV-(\\d+');
  await app.button('Save').click();
  await expect(form).toContainText(/cannot open this address.*missing closing \)/);
  await form.getByLabel('Pattern').fill('INV-(\\d+)');
  await form.getByLabel('Address').fill('https://example.org/{1}?q={text}');
  await app.press('Enter');
  await app.page.getByRole('button', { name: 'Shortcut for Invoice' }).click();
  await app.press('Mod+C');
  await expect(app.page.getByText('Ctrl+C always means Copy.')).toBeVisible();
  await app.press('Mod+B');
  await expect(app.page.getByText('Ctrl+B was taken from Bold.')).toBeVisible();
  await app.button('Close').click();

  await app.select('soon');
  expect(await app.barActions()).not.toContain('Invoice');
  await app.choose('Invoice', 'see INV-2041');
  await app.press('Mod+B');
  await expect.poll(() => openedUrls).toEqual(Array(2).fill('https://example.org/2041?q=see%20INV-2041'));
  await expect(app.note.locator('strong')).toHaveCount(0);

  await app.openSettings('Selection');
  await app.button('Edit Invoice').click();
  await app.button('Remove This Action').click();
  await expect(app.page.getByRole('row', { name: 'Invoice' })).toHaveCount(0);
});

test('actions can be reordered and hidden, search switched off, and it all lasts', async ({ app }) => {
  const leading = async () => {
    await app.select('serendipity');
    return (await app.barActions()).slice(0, 3);
  };
  const settings = await app.openSettings('Selection');
  const row = (name) => settings.getByRole('row', { name, exact: true });
  await app.button('Move Define up').click();
  await row('Make Chip').locator('.switch-track').click();
  await row('Translate').scrollIntoViewIfNeeded();
  await row('Translate').dragTo(row('Search'), {
    sourcePosition: { x: 120, y: 18 },
    targetPosition: { x: 120, y: 3 },
    steps: 5,
  });
  await app.button('Close').click();
  expect(await leading()).toEqual(['Define', 'Translate', 'Search']);

  await app.openSettings('Selection');
  await settings.getByText('Search for selected text').click();
  await settings.getByRole('tab', { name: 'General' }).click();
  const saved = app.page.waitForResponse((response) => response.request().postData()?.includes('dark'));
  await app.setChoice('Theme', 'Dark');
  await saved;
  await app.page.reload();
  expect(await leading()).toEqual(['Define', 'Translate', 'Share']);
  await app.press('Mod+Shift+E');
  await expect(app.results).toBeHidden();
  await expect(app.page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the typeface, the line width and the word count are the user’s to choose', async ({ appWith }) => {
  const app = await appWith('# One two');
  const lineWidth = async () => (await app.page.locator('.note h1').boundingBox()).width;
  const before = await lineWidth();
  await expect(app.page.getByText('2 words')).toBeVisible();
  await app.openSettings('General');
  await app.setChoice('Typeface', 'Serif');
  await app.setChoice('Line width', 'Narrow');
  await app.page.getByText('Show the word count').click();
  await app.press('Escape');
  await expect(app.note).toHaveCSS('font-family', /Serif/);
  expect(await lineWidth()).toBeLessThan(before);
  await expect(app.page.getByText('2 words')).toBeHidden();
});
