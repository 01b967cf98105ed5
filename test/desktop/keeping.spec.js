import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { glossJson, importNotes } from '../support/cli.js';
import { expect, test } from '../support/desktop.js';
import { PIXEL } from '../support/files.js';

const titlesFound = (data, query) =>
  glossJson(['search', query, '--exact', '--data', data]).results.map((hit) => hit.title);

test('text is kept when the session ends, and the process with it', async ({ app, data }) => {
  await app.newNote('logging out');
  const exited = once(app.process, 'exit');
  await app.electron.evaluate(({ BrowserWindow }) => {
    setTimeout(() => {
      BrowserWindow.fromId(1).emit('session-end');
      process.kill(process.pid, 'SIGKILL');
    }, 50);
  });
  await exited;
  expect(titlesFound(data, 'logging')).toEqual(['logging out']);
});

test('when the worker dies, another takes the edits', async ({ app, data }) => {
  await app.newNote('before');
  for (const word of [' one', ' two']) {
    await Promise.all([
      app.type(word),
      app.electron.evaluate(() => void globalThis.watched.workers.map((worker) => worker.terminate())),
    ]);
  }
  await expect.poll(() => titlesFound(data, 'before')).toEqual(['before one two']);
  await expect(app.page.getByText('Not saved', { exact: true })).toBeHidden();
  app.errors.length = 0;
});

/** Asked of the main process, since Playwright gives up on a page that has crashed. */
const noteIn = (app, windowId) =>
  app.electron.evaluate(
    ({ BrowserWindow }, id) =>
      BrowserWindow.fromId(id).webContents.executeJavaScript("document.querySelector('.note')?.textContent"),
    windowId,
  );

test('a crashed window comes back on its note', async ({ app }) => {
  await app.newNote('Phoenix');
  await expect(app.titles.first()).toHaveText('Phoenix');
  const crash = ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.fromId(1);
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()));
  };
  await app.electron.evaluate(crash);
  await expect.poll(() => noteIn(app, 1)).toBe('Phoenix');
});

test('a crash while Quick Note is loading brings both windows back, with no error', async ({ app }) => {
  await (await app.window('quick')).inWindow((window) => window.destroy());
  await app.electron.evaluate(({ app: electron, BrowserWindow }) => {
    const library = BrowserWindow.fromId(1).webContents;
    globalThis.reloaded = new Promise((resolve) => library.once('did-finish-load', () => resolve()));
    electron.once('browser-window-created', (_event, { webContents }) =>
      webContents.once('did-navigate', () => process.kill(library.getOSProcessId(), 'SIGKILL')),
    );
  });
  await app.chooseMenu('Tray', 'Quick Note');
  await app.electron.evaluate(() => globalThis.reloaded);
  await expect.poll(() => noteIn(app, 1)).toContain('Welcome');
  await expect.poll(() => noteIn(app, 3)).toBe('');
});

test('a damaged notebook is set aside, and its backup offered', async ({ app, data, launch }) => {
  await app.newNote('Backed up');
  await app.openSettings('Storage');
  await app.button('Back Up Now').click();
  await expect(app.page.getByRole('list', { name: 'Backups' }).getByRole('listitem')).toHaveCount(1);
  await app.quit();
  writeFileSync(join(data, 'notebook.sqlite'), 'Not a database. '.repeat(100));

  const again = await launch();
  await expect(again.page.getByRole('alert')).toContainText('The newest good backup is from');
  // A shortcut that can do nothing here must not wait, and run after the restore.
  await again.press('Mod+N');
  await again.button('Restore Backup').click();
  await expect(again.titles).toHaveText(['Backed up', 'Welcome to Gloss']);
  await expect(again.note).toHaveText('Backed up');
  const [aside] = readdirSync(join(data, 'set-aside'));
  expect(readFileSync(join(data, 'set-aside', aside, 'notebook.sqlite'), 'utf8')).toMatch(/^Not a database/);
});

test('attachments are drawn, opened as copies, never run, and exported', async ({ app, folder }) => {
  await app.newNote('Files\n');
  await app.transfer({
    files: [
      ['dot.png', 'image/png', PIXEL],
      ['a.pdf', '', btoa('pdf')],
      ['run.bat', '', btoa('bat')],
    ],
  });
  await expect
    .poll(() => app.note.locator('[data-file] img').evaluate((image) => image.naturalWidth))
    .toBe(1);
  const opened = () => app.electron.evaluate(() => globalThis.watched.openedPaths);
  await app.note.getByText('a.pdf').dblclick();
  await expect.poll(opened).toEqual([expect.stringMatching(/gloss-\w+.a\.pdf$/)]);
  await app.note.getByText('run.bat').dblclick();
  await expect.poll(opened).toContainEqual(expect.stringMatching(/^folder of .*run\.bat$/));

  await app.answerDialogsWith(folder);
  await app.chooseMenu('File', 'Export', 'Export All Notes…');
  await expect(app.page.getByText('Exported 2 notes.')).toBeVisible();
  for (const path of ['Files.md', 'attachments/dot.png', 'attachments/a.pdf'])
    expect(existsSync(join(folder, 'Gloss Export', path))).toBe(true);
});

test('a long note is drawn, and edited at both ends', async ({ data, launch }) => {
  importNotes(data, [`# Long\n\n${'Some words in a line of their own.\n\n'.repeat(1_500)}The end`]);
  const app = await launch();
  await expect(app.note.getByText('Long')).toBeInViewport();
  await app.press('End', 'Enter');
  await app.type('second');
  await expect(app.note.getByText('second')).toBeInViewport();
  await app.press('Mod+End', 'Enter');
  await app.type('last');
  await expect(app.note.getByText('last')).toBeInViewport();
});
