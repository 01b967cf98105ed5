import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/desktop.js';
import { writeFiles } from '../support/files.js';
import { enexNote, enexOf, sample } from '../support/transfer-files.js';

test('a Markdown file that is opened with Gloss is imported, however it arrives', async ({
  launch,
  folder,
}) => {
  const [cold, second, finder] = ['Cold Q&A.md', 'Zweite ü.md', 'Finder.md'].map((name) =>
    join(writeFiles(folder, { [name]: `In ${name}` }), name),
  );
  const app = await launch(cold);
  await expect(app.note).toContainText('In Cold Q&A.md');
  await app.launchAgain(pathToFileURL(second).href);
  await expect(app.note).toContainText('In Zweite ü.md');
  await app.electron.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    finder,
  );
  await expect(app.note).toContainText('In Finder.md');
  await app.launchAgain(join(folder, 'gone.md'));
  await expect(app.page.getByRole('dialog')).toContainText('There is no such file');
  await expect(app.page.getByRole('dialog').locator('bdi')).toHaveText('gone.md');
});

test('the File menu and a drop import from where the files are, and pictures are read', async ({
  app,
  folder,
}) => {
  writeFiles(folder, {
    'vault/Trip.md': '![](receipt.png)',
    'loose/Dropped.md': '![](beside.png)',
    'vault/receipt.png': sample('receipt.png'),
    'loose/beside.png': sample('receipt.png'),
  });
  await app.answerDialogsWith(join(folder, 'vault'));
  await app.chooseMenu('File', 'Import', 'Import Folder…');
  await expect(app.note.locator('h1')).toHaveText('Trip');
  // An upload of the one file would lack the picture beside it.
  await app.drop([join(folder, 'loose/Dropped.md')], app.list);
  await expect(app.note.locator('h1')).toHaveText('Dropped');
  await expect(app.note.locator('[data-file] img')).toBeVisible();
  await app.search('marmalade');
  await expect(app.rows).toHaveCount(2, { timeout: 40_000 });
});

test('a mirror folder that is chosen in Settings follows the notes', async ({ app, folder }) => {
  const mirror = join(folder, 'mirror');
  mkdirSync(mirror);
  await app.answerDialogsWith(mirror);
  const settings = await app.openSettings('Storage');
  await app.button('Choose Folder…').click();
  await expect(settings.getByText('Up to date.')).toBeVisible();
  await app.press('Escape');
  await app.newNote('Echo\nagain');
  const copy = join(mirror, 'Echo.md');
  await expect
    .poll(() => existsSync(copy) && readFileSync(copy, 'utf8'), { timeout: 30_000 })
    .toContain('again');
  await app.type(' and last');
  await app.quit();
  expect(readFileSync(copy, 'utf8')).toContain('again and last');
});

test('quitting during an import asks first, even when the last window was closed', async ({
  launch,
  folder,
}) => {
  const notes = Array.from({ length: 100_000 }, (_, index) => enexNote(index, 'x')).join('');
  const app = await launch(join(writeFiles(folder, { 'big.enex': enexOf(notes) }), 'big.enex'));
  const answer = (button) =>
    app.electron.evaluate(({ dialog }, wanted) => {
      dialog.showMessageBox = async (_window, { message, buttons }) => {
        globalThis.asked = message;
        return { response: buttons.indexOf(wanted) };
      };
    }, button);
  await expect(app.page.getByRole('progressbar', { name: 'Importing notes' })).toBeVisible();
  await answer('Keep Importing');
  await app.inWindow((window) => window.close());
  await expect.poll(() => app.electron.evaluate(() => globalThis.asked)).toContain('being imported');
  const reopened = await app.window('library');
  await expect(reopened.page.getByRole('progressbar', { name: 'Importing notes' })).toBeVisible();

  await answer('Quit Gloss');
  const exited = once(app.process, 'exit');
  await app.chooseMenu('File', 'Quit Gloss');
  expect(await exited).toEqual([0, null]);
});
