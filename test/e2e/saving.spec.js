import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { importNotes, serve } from '../support/cli.js';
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

test('a move of the caret that the browser has not reported yet survives another window’s edit', async ({
  appWith,
  openWindow,
}) => {
  const first = await appWith('# Shared\n\nbody');
  const second = await openWindow();
  await first.page.evaluate(() => {
    const withhold = (event) => event.isTrusted && event.stopImmediatePropagation();
    window.addEventListener('selectionchange', withhold, true);
  });
  await first.press('Mod+End');
  await second.type('>');
  await expect(first.note).toHaveText('>Sharedbody');
  await first.type('!');
  await expect(second.note).toHaveText('>Sharedbody!');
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

const notSaved = (app) => app.page.getByText('Not saved', { exact: true });

test('a host that hangs gets the same warning, and closing the page is questioned', async ({
  appWith,
  host,
  expectStored,
}) => {
  const app = await appWith('# Alpha');
  await app.note.click();
  process.kill(host.pid, 'SIGSTOP');
  try {
    await app.type('!');
    await expect(notSaved(app)).toBeVisible();
    await app.page.close({ runBeforeUnload: true });
    const question = await app.page.waitForEvent('dialog');
    expect(question.type()).toBe('beforeunload');
    await question.dismiss();
  } finally {
    process.kill(host.pid, 'SIGCONT');
  }
  await expect(notSaved(app)).toBeHidden();
  await expectStored().toBe('# Alpha!');
});

test('edits outlive their host, and reach the next one', async ({ appWith, host, data }) => {
  const app = await appWith('# Alpha');
  await app.press('End');
  await app.type(' one');
  await expect(app.titles.first()).toHaveText('Alpha one');
  await host.stop('SIGKILL');
  await app.type(' two');
  await expect(notSaved(app)).toBeVisible();
  const next = await serve(data);
  try {
    await expect(app.titles.first()).toHaveText('Alpha one two');
    await expect(notSaved(app)).toBeHidden();
    expect(next.url.search).not.toBe(host.url.search);
  } finally {
    await app.page.close();
    await next.stop();
  }
  app.errors.length = 0;
});

// Only Linux can limit the size of a running process's files.
if (process.platform === 'linux') {
  test('when the disk takes no more, edits are kept until it does', async ({
    appWith,
    host,
    expectStored,
  }) => {
    const app = await appWith('# Alpha');
    const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${host.pid}`, `--fsize=${bytes}:`]);
    limitFiles(1);
    await app.press('End');
    await app.type(' full');
    await expect(app.page.getByRole('alert').filter({ hasText: 'Not saved' })).toContainText(
      'cannot write to the notebook',
    );
    limitFiles('unlimited');
    await expect(notSaved(app)).toBeHidden();
    await expectStored().toBe('# Alpha full');
    app.errors.length = 0;
  });
}

test('a note that cannot be read is shown as text, kept as it is, and can be copied', async ({
  openWindow,
  data,
  host,
}) => {
  importNotes(data, ['# Broken\n\nstill *here*']);
  const db = new Sqlite(join(data, 'notebook.sqlite'));
  db.exec(`UPDATE documents SET doc = replace(doc, '"em"', '"sparkle"')`);
  const stored = () => db.prepare('SELECT doc FROM documents WHERE note_key = 2').pluck().get();
  const before = stored();
  const app = await openWindow();
  await expect(app.page.getByText('Gloss cannot read this note')).toBeVisible();
  await expect(app.note).toHaveText('Brokenstill here');
  await app.note.click();
  await app.type('x');
  await app.button('Duplicate').click();
  await app.type('My ');
  await expect
    .poll(async () => (await host.call('notes.search', { query: '"My Broken copy"' })).total)
    .toBe(1);
  expect(stored()).toBe(before);
  db.close();
});

test('a backup is made and restored in Settings, and a later edit in the window survives as a copy', async ({
  appWith,
}) => {
  const app = await appWith('# Alpha');
  const settings = await app.openSettings('Storage');
  await app.button('Back Up Now').click();
  await expect(settings.getByRole('listitem')).toHaveCount(1);
  await app.press('Escape');
  await app.note.click();
  await app.type(' later');
  await app.openSettings('Storage');
  await settings.getByRole('button', { name: 'Restore the backup of' }).click();
  await app.button('Restore Backup').click();
  await expect(app.page.getByText('The notebook as it was is kept in')).toBeVisible();
  await app.press('Escape');
  await expect(app.titles).toHaveText(['Alpha later', 'Alpha', 'Welcome to Gloss']);
});

test('a paste past the limits is refused with the reason, and the note is as it was', async ({
  appWith,
  expectStored,
}) => {
  const app = await appWith('# Alpha');
  await app.transfer({ 'text/plain': 'word '.repeat(2_100_000) });
  await expect(app.page.getByRole('alert')).toContainText('at most 10,000,000 characters');
  await app.transfer({ 'text/html': `${'<blockquote>'.repeat(120)}deep` });
  await expect(app.page.getByRole('alert').last()).toContainText('at most 100 deep');
  await app.note.evaluate((note) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File(Array(501).fill(new Blob([new Uint8Array(2 ** 20)])), 'film.mov'));
    note.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(app.page.getByRole('alert').last()).toContainText(
    '“film.mov” was not attached: it is larger than 500 MB',
  );
  await expectStored().toBe('# Alpha');
  app.errors.length = 0;
});

test('words typed where another window has deleted the passage are kept as a copy', async ({
  appWith,
  openWindow,
}) => {
  const first = await appWith('# Shared\n\nsome old words');
  const second = await openWindow();
  const held = Promise.withResolvers();
  await first.page.route('**/api/note.sync', (route) => held.promise.then(() => route.continue()));
  await first.select('old');
  await first.type('new');
  await second.press('Mod+A');
  await second.type('Gone');
  await expect(second.titles.first()).toHaveText('Gone');
  held.resolve();
  await expect(first.note).toHaveText('Gone');
  await expect(first.row('Shared')).toContainText('some new words');
});
