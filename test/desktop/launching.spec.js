import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { glossJson, importNotes } from '../support/cli.js';
import { expect, test } from '../support/desktop.js';

const idOf = (data, title) => glossJson(['search', `title:${title}`, '--data', data]).results[0].id;
const copy = (app, text) => app.electron.evaluate(({ clipboard }, words) => clipboard.writeText(words), text);

test.beforeEach(({ data }) => importNotes(data, ['# Heron\n\nwades in green water', '# Otter\n\nswims']));

const requests = {
  '--new-note': async (app) => {
    await expect(app.titles.first()).toHaveText('Untitled');
    await expect(app.note).toBeFocused();
  },
  '--search': (app) => expect(app.searchField).toBeFocused(),
  '--search=green "water" & -x': (app) =>
    expect(app.list).toHaveAttribute('data-query', 'green "water" & -x'),
  '--open=ID': (app) => expect(app.note).toContainText('wades'),
  '--open=gone': (app) => app.expectError('That note has been deleted'),
  'gloss://note/ID': (app) => expect(app.note).toContainText('wades'),
  'gloss://search?q=green%20water': (app) => expect(app.titles).toHaveText(['Heron']),
  'gloss://new?title=Q%26A&text=%3Cb%3E**hi**': async (app) => {
    await expect(app.note.locator('h1, p')).toHaveText(['Q&A', '<b>**hi**']);
    await expect(app.rows).toHaveCount(4);
  },
  'gloss://delete/ID': async (app) => {
    await app.expectError('Gloss does not know the link gloss://delete/');
    await expect(app.rows).toHaveCount(3);
  },
};

for (const [request, check] of Object.entries(requests)) {
  test(`${request} works from a cold start`, async ({ data, launch }) => {
    await check(await launch(request.replace('ID', idOf(data, 'Heron'))));
  });
}

test('a second instance hands over each flag and link, and ends', async ({ data, launch }) => {
  const app = await launch();
  const id = idOf(data, 'Heron');
  for (const [request, check] of Object.entries(requests)) {
    await test.step(request, async () => {
      await app.place('All Notes').click();
      await app.open('Otter');
      await app.launchAgain(request.replace('ID', id));
      await check(app);
      if (/new/.test(request)) await app.button('Delete').click();
    });
  }
  await app.expectViews().toEqual(['library']);
});

test('a request from outside gets past an open dialog, and a key from inside does not', async ({ app }) => {
  const settings = await app.openSettings('General');
  await app.press('Mod+N');
  await app.launchAgain('--search=otter');
  await expect(settings).toBeHidden();
  await expect(app.titles).toHaveText(['Otter']);
  await app.search('');
  await expect(app.rows).toHaveCount(3);
});

test('the clipboard becomes a note, with its formatting, and an empty one says so', async ({ app }) => {
  await app.electron.evaluate(({ clipboard }) => clipboard.clear());
  await app.launchAgain('--clipboard-note');
  await app.expectError('The clipboard holds nothing');
  await copy(app, 'Shopping\n\n- [ ] **oats**\n- [x] tea');
  await app.chooseMenu('Tray', 'New Note from Clipboard');
  await expect(app.note.locator('h1')).toHaveText('Shopping');
  await expect(app.note.locator('li[data-checked=false] strong')).toHaveText('oats');
  await expect(app.rows).toHaveCount(4);
});

test('the clipboard becomes a note with no window open', async ({ launch }) => {
  const hidden = await launch('--hidden');
  await copy(hidden, 'From afar');
  await hidden.launchAgain('--clipboard-note');
  await expect((await hidden.window('library')).note).toHaveText('From afar');
});

test('started hidden, with no tray on the desktop, a second launch gives one working window', async ({
  launch,
}) => {
  const hidden = await launch('--hidden');
  await hidden.expectMenu('Tray', 'Otter').toMatchObject({ enabled: true });
  await hidden.expectViews().toEqual([]);
  await hidden.launchAgain();
  await hidden.launchAgain();
  const app = await hidden.window('library');
  await app.newNote('Awake');
  await expect(app.titles.first()).toHaveText('Awake');
  await app.expectViews().toEqual(['library']);
});

test('a copied link opens its note from inside Gloss, without another app', async ({ app, data }) => {
  await app.open('Heron');
  await app.chooseMenu('File', 'Copy Link to Note');
  await expect
    .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe(`gloss://note/${idOf(data, 'Heron')}`);
  await app.newNote('Links\n');
  await app.press('Mod+V');
  await app.note.getByRole('link').click({ modifiers: ['ControlOrMeta'] });
  await expect(app.note).toContainText('wades');
  expect(await app.openedUrls()).toEqual([]);
});

test('a link that macOS hands over is followed', async ({ app }) => {
  await app.electron.evaluate(({ app }) =>
    app.emit('open-url', { preventDefault() {} }, 'gloss://search?q=otter'),
  );
  await expect(app.titles).toHaveText(['Otter']);
});

test('the tray lists pinned and recent notes, follows them at once, and opens them', async ({ app }) => {
  const long = 'Long '.repeat(60);
  await app.newNote('Q&A');
  await app.expectMenu('Tray', 'Q&&A').toBeTruthy();
  await app.button('Pin').click();
  await app.newNote('');
  await app.page.keyboard.insertText(long);
  await app.expectMenu('Tray').toMatchObject({
    items: [
      ...['New Note', 'Quick Note', 'New Note from Clipboard', 'Search Notes', '-'],
      ...['Pinned', 'Q&&A', '-'],
      ...['Recently Edited', `${long.slice(0, 59)}…`, ...Array(3).fill(expect.any(String)), '-'],
      ...['Open Gloss', 'Quit Gloss'],
    ],
  });
  await app.chooseMenu('Tray', 'Q&&A');
  await expect(app.note).toHaveText('Q&A');
  await app.type(' & more');
  await app.expectMenu('Tray', 'Q&&A && more').toBeTruthy();
  await app.button('Delete').click();
  await app.expectMenu('Tray', 'Pinned').toBeUndefined();
});

test('Start at login writes an entry that a desktop accepts, and takes it away', async ({
  app,
  folder,
  data,
}) => {
  test.skip(process.platform !== 'linux', 'Elsewhere this would change the real login items.');
  const entry = join(folder, 'config/autostart/app.gloss.Gloss.desktop');
  const settings = await app.openSettings('Desktop');
  await settings.getByText('Start at login').click();
  await expect(settings.getByRole('switch', { name: 'Start at login' })).toBeChecked();
  expect(readFileSync(entry, 'utf8')).toContain(` --data=${data} --hidden\n`);
  expect(execFileSync('desktop-file-validate', [entry], { encoding: 'utf8' })).toBe('');
  await settings.getByText('Start at login').click();
  await expect.poll(() => existsSync(entry)).toBe(false);
});
