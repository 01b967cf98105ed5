import { importNotes } from '../support/cli.js';
import { expect, test } from '../support/e2e.js';

test('search follows the typing, and Enter opens the best result', async ({ appWith }) => {
  const app = await appWith('# Kestrel\n\nhovers', '# Kettle\n\nboils', '# Other');
  await app.press('Mod+Shift+F');
  await app.type('ket');
  await expect(app.list).toHaveAttribute('data-query', 'ket');
  await expect(app.titles).toHaveText(['Kettle']);
  await app.press('Backspace', 's', 'Enter');
  await expect(app.note).toContainText('hovers');
  await expect(app.note).toBeFocused();
  await app.search('qzxv');
  await expect(app.page.getByText('No results', { exact: true })).toBeVisible();
});

test('markup in a note stays text everywhere', async ({ app }) => {
  const hostile = '<img src=x onerror=alert(1)> "a" & <b>b</b>';
  await app.newNote(`${hostile}\n${hostile}`);
  await app.search('onerror');
  await expect(app.titles).toHaveText([hostile]);
  await expect(app.page.locator('img[src="x"], b')).toHaveCount(0);
});

test('pin, delete, undo and restore', async ({ appWith }) => {
  const app = await appWith('# Old', '# New');
  await app.open('Old');
  await app.button('Pin').click();
  await expect(app.titles.first()).toHaveText('Old');
  await app.button('Delete').click();
  await expect(app.titles).toHaveText(['New', 'Welcome to Gloss']);
  await app.button('Undo').click();
  await expect(app.note).toHaveText('Old');

  await app.button('Delete').click();
  await app.sidebar.getByRole('option', { name: 'Trash' }).click();
  await app.open('Old');
  await expect(app.note).toHaveAttribute('contenteditable', 'false');
  await app.button('Restore').click();
  await expect(app.page.getByText('The Trash is empty')).toBeVisible();
  await expect(app.note).toHaveAttribute('contenteditable', 'true');
});

test('a long list draws only what is in view, and the keyboard reaches its end', async ({
  data,
  openWindow,
}) => {
  importNotes(
    data,
    Array.from({ length: 400 }, (_, index) => `# Note ${index}`),
  );
  const app = await openWindow();
  await app.list.focus();
  await app.press('End');
  await expect(app.note).toContainText('Welcome to Gloss');
  await expect(app.rows.last()).toBeInViewport();
  await app.press('ArrowUp');
  await expect(app.note).toHaveText('Note 0');
  expect(await app.rows.count()).toBeLessThan(25);
});

test('an open window sees what the command line imports', async ({ app, data }) => {
  importNotes(data, ['# From outside']);
  await expect(app.titles.first()).toHaveText('From outside');
});
