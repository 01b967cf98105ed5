import { expect } from '@playwright/test';

/** Writes two notes, and uses each of the four actions. */
export async function writeAndUseEachAction(app, openedUrls) {
  await app.newNote('Birds\nA blue heron stood in the reeds.');
  await app.newNote(
    'Walk\nWe saw geese, a blue heron and (https://example.org/Mole_(unit)). Next: field trip',
  );

  await app.choose('Open URL', '(https://example.org/Mole_(unit)).');
  await expect.poll(openedUrls).toEqual(['https://example.org/Mole_(unit)']);

  await app.choose('Define', 'geese,');
  await expect(app.definition).toContainText('goose noun');
  await expect(app.definition).toContainText('web-footed');
  await app.press('Escape');

  await app.choose('Make Chip', 'field trip');
  await expect(app.chips).toHaveText(['field trip']);
  await app.chips.click();
  await expect(app.titles).toHaveText(['Walk']);

  await app.choose('Search', 'blue heron');
  await expect(app.note).toBeVisible();
  await app.results.getByRole('button', { name: /^Birds/ }).click();
  await expect(app.note.locator('.match')).toHaveText(['blue', 'heron']);

  await app.press('End');
  await app.type(' Last words: zugunruhe');
}

export async function findItAllAgain(app) {
  await expect(app.note).toContainText('reeds. Last words: zugunruhe');
  await app.search('zugunruh');
  await expect(app.titles).toHaveText(['Birds']);
  await app.search('geese');
  await app.open('Walk');
  await expect(app.chips).toHaveText(['field trip']);
}
