import { expect, test } from '../support/e2e.js';

test('a chip is one unit to delete, undo, select and copy', async ({ app }) => {
  await app.newNote('Tasks\ncall ops now');
  const line = app.note.locator('p');
  await app.choose('Make Chip', 'ops');
  await app.press('Mod+Z');
  await expect(app.chips).toHaveCount(0);
  await expect(line).toHaveText('call ops now');
  await app.press('Mod+Shift+Z', 'Backspace');
  await expect.poll(() => line.textContent()).toBe('call  now');

  await app.press('Mod+Z', 'Shift+ArrowLeft', 'Mod+C', 'End', 'Mod+V');
  await expect(app.chips).toHaveText(['ops', 'ops']);
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe('ops');
});

test('tapping a chip lists the notes that have it, and the sidebar counts them', async ({ appWith }) => {
  const app = await appWith('# One\n\n#Trip', '# Plain\n\ntrip', '# Two\n\na trip');
  await app.choose('Make Chip', 'trip');
  await app.chips.click();
  await expect(app.titles).toHaveText(['Two', 'One']);
  await expect(app.sidebar.getByRole('option', { name: /trip/i })).toContainText('2');
});
