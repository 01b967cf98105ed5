import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { importNotes } from '../support/cli.js';
import { expect, test } from '../support/desktop.js';

const send = (page, name, params) =>
  page.evaluate((call) => window.glossDesktop.send(...call).then(JSON.parse), [name, params]);

test('the page is sandboxed, has no Node, and can run no injected script', async ({ app }) => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.fromId(1).webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  const seen = await app.page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    return [
      typeof require,
      typeof process,
      window.ran,
      Object.keys(window.glossDesktop).includes('ipcRenderer'),
    ];
  });
  expect(seen).toEqual(['undefined', 'undefined', undefined, false]);
  await expect.poll(() => app.errors.splice(0)).toEqual([expect.stringContaining('Content Security Policy')]);
});

test('the page cannot leave, or open a window', async ({ app }) => {
  expect(await app.page.evaluate(() => window.open('gloss-app://window/other'))).toBeNull();
  const wasPrevented = app.electron.evaluate(
    ({ BrowserWindow }) =>
      new Promise((resolve) =>
        BrowserWindow.fromId(1).webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      ),
  );
  await app.page.evaluate(() => setTimeout(() => (location.href = 'gloss-app://window/other'), 200));
  expect(await wasPrevented).toBe(true);
  expect(new URL(app.page.url()).pathname).toBe('/');
});

test('the main process checks what a page sends', async ({ app }) => {
  expect(await send(app.page, 'shell.open', { url: 'file:///tmp' })).toMatchObject({ ok: false });
  expect(await send(app.page, 'note.read', { noteId: 7 })).toMatchObject({
    error: { code: 'invalid-request' },
  });
  expect(await app.openedUrls()).toEqual([]);
});

test('the main process refuses a window that is not the app’s', async ({ app }) => {
  const reply = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const stranger = new BrowserWindow({
      show: false,
      webPreferences: { nodeIntegration: true, contextIsolation: false },
    });
    await stranger.loadURL('about:blank');
    const answer = await stranger.webContents.executeJavaScript(
      "require('electron').ipcRenderer.invoke('gloss:call', 'notes.list', {})",
    );
    stranger.destroy();
    return answer;
  });
  expect(JSON.parse(reply).error.message).toContain('not part of Gloss');
});

test('a newer notebook gets a message, and Try Again opens it once that is mended', async ({
  data,
  launch,
}) => {
  importNotes(data, ['# Kept']);
  const db = new Sqlite(join(data, 'notebook.sqlite'));
  const format = db.pragma('user_version', { simple: true });
  db.pragma('user_version = 999');
  const app = await launch();
  await expect(app.page.getByRole('alert')).toContainText('written by a newer Gloss');
  db.pragma(`user_version = ${format}`);
  db.close();
  await app.button('Try Again').click();
  await expect(app.note).toHaveText('Kept');
});

test('text typed just before the window closes is kept', async ({ app, launch }) => {
  await app.newNote('zugunruhe');
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.fromId(1).close());
  await app.quit();
  const again = await launch();
  await again.search('zugunruhe');
  await expect(again.titles).toHaveText(['zugunruhe']);
});
