import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from '../support/e2e.js';

test('a slow save lands in its own note', async ({ appWith, openWindow }) => {
  const app = await appWith('# Beta', '# Alpha');
  await app.page.route('**/api/note.sync', (route) => delay(500).then(() => route.continue()));
  await app.press('End', '!');
  await app.open('Beta');
  await expect((await openWindow()).titles).toHaveText(['Alpha!', 'Beta', 'Welcome to Gloss']);
});

test('each note has its own undo history', async ({ appWith }) => {
  const app = await appWith('# Beta', '# Alpha\n\nfirst line\n\nsecond line');
  await app.choose('Cut', 'first line');
  await app.open('Beta');
  await app.note.click();
  await app.press(...Array(5).fill('Mod+Z'));
  await expect(app.note).toHaveText('Beta');
  await app.open('Alpha');
  await expect(app.note).not.toContainText('first line');
  await app.note.focus();
  await app.press('Mod+Z');
  await expect(app.note).toContainText('first line');
});

test('two windows merge their edits, and one says when the other deletes the note', async ({
  appWith,
  openWindow,
}) => {
  const first = await appWith('# Shared\n\nbody');
  const second = await openWindow();
  await first.press('End');
  await second.press('Mod+End');
  for (const digit of '123') await Promise.all([first.type(digit), second.type(digit)]);
  for (const window of [first, second]) await expect(window.note).toHaveText('Shared123body123');
  await first.button('Delete').click();
  await expect(second.page.getByText('This note is in the Trash')).toBeVisible();
});

test('while the host is away, edits are kept and retried', async ({ appWith, host }) => {
  const app = await appWith('# Alpha');
  await app.page.route('**/api/**', (route) => route.abort());
  await app.press('End');
  await app.type(' unplugged');
  await expect(app.page.getByText('Not saved', { exact: true })).toBeVisible();
  await app.page.unrouteAll();
  await expect(app.page.getByText('Not saved', { exact: true })).toBeHidden();
  expect((await host.call('notes.search', { query: 'unplugged' })).total).toBe(1);
  expect(new Set(app.errors.splice(0))).toEqual(new Set(['Failed to load resource: net::ERR_FAILED']));
});
