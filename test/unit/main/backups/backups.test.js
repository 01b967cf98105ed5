import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { storeAttachment } from '../../../../src/core/notebook/attachments';
import { backUp, newestGoodBackup, restoreBackup } from '../../../../src/main/backups/backups';
import { scheduleBackups } from '../../../../src/main/backups/daily-backup';
import { clearUnusedAttachments } from '../../../../src/main/backups/unused-attachments';
import { attachmentFiles, attachmentPath } from '../../../../src/main/platform/attachment-files';
import { listBackups } from '../../../../src/main/platform/notebook-files';
import { emptyNotebook, openNotebook, temporaryFolder } from '../../../support/unit.js';

const day = (number) => new Date(2026, 0, number);
const spoil = (path) => writeFileSync(path, readFileSync(path).fill(7, 8_192));
const titlesIn = async (folder) =>
  (await openNotebook(folder).call('notes.list')).items.map((note) => note.title);

async function backedUpFor(days) {
  const book = emptyNotebook();
  for (let number = 1; number <= days; number++) {
    await book.add(`Day ${number}`);
    await backUp(book.notebook.db, book.folder, day(number));
  }
  return book;
}

test('the last seven days’ backups are kept', async () => {
  const { folder } = await backedUpFor(9);
  expect(readdirSync(join(folder, 'backups'))).toEqual(
    [3, 4, 5, 6, 7, 8, 9].map((number) => `notebook-2026-01-0${number}.sqlite`),
  );
});

test('extra backups neither replace the day’s nor push the daily ones out', async () => {
  const { folder, notebook } = await backedUpFor(7);
  for (let hour = 1; hour <= 8; hour++) await backUp(notebook.db, folder, new Date(2026, 0, 7, hour));
  const names = listBackups(folder).map(({ name }) => name);
  expect([names.length, names[0], names[7]]).toEqual([
    14,
    'notebook-2026-01-07T080000.sqlite',
    'notebook-2026-01-07.sqlite',
  ]);
});

test('two backups at once leave each other alone, and clear what a crash left unfinished', async () => {
  const { folder, notebook } = await backedUpFor(1);
  const left = join(folder, 'backups', 'unfinished.sqlite');
  writeFileSync(left, '');
  utimesSync(left, 1, 1);
  await Promise.all([2, 3].map((number) => backUp(notebook.db, folder, day(number))));
  expect(readdirSync(join(folder, 'backups'))).toEqual(
    [1, 2, 3].map((number) => `notebook-2026-01-0${number}.sqlite`),
  );
});

test('one is made soon after the start, and again only on the next day', async () => {
  const { folder, notebook } = emptyNotebook();
  vi.useFakeTimers({ now: day(1), toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const made = [];
  onTestFinished(scheduleBackups(folder, () => made.push(backUp(notebook.db, folder)), expect.unreachable));
  onTestFinished(() => vi.useRealTimers());
  for (const [hours, count] of [
    [0.1, 1],
    [20, 1],
    [4, 2],
  ]) {
    vi.advanceTimersByTime(hours * 3_600_000);
    await Promise.all(made);
    expect(made).toHaveLength(count);
  }
});

test('a damaged notebook pushes no good backup out', async () => {
  const { folder, close } = await backedUpFor(7);
  close();
  const { notebook } = openNotebook(folder);
  spoil(join(folder, 'notebook.sqlite'));
  notebook.db.exec('PRAGMA shrink_memory');
  await expect(backUp(notebook.db, folder, day(8))).rejects.toMatchObject({ code: 'notebook-damaged' });
  expect(listBackups(folder).map(({ name }) => name.slice(17, 19))).toEqual([
    '07',
    '06',
    '05',
    '04',
    '03',
    '02',
    '01',
  ]);
  notebook.compactPending = () => {};
});

test('the newest good backup takes a damaged notebook’s place, which is set aside as it was', async () => {
  const { folder, close } = await backedUpFor(3);
  close();
  spoil(join(folder, 'notebook.sqlite'));
  spoil(join(folder, 'backups', listBackups(folder)[0].name));
  const damaged = readFileSync(join(folder, 'notebook.sqlite'));
  await expect(restoreBackup(folder, listBackups(folder)[0].name)).rejects.toThrow('cannot be used');
  await expect(restoreBackup(folder, '../notebook.sqlite')).rejects.toThrow('cannot be used');

  const aside = await restoreBackup(folder, newestGoodBackup(folder).name);
  expect(readFileSync(join(aside, 'notebook.sqlite')).equals(damaged)).toBe(true);
  expect(await titlesIn(folder)).toEqual(['Day 2', 'Day 1']);
});

test('nothing is restored while another connection has the notebook open', async () => {
  const { folder, add, close } = await backedUpFor(1);
  const [{ name }] = listBackups(folder);
  const before = readdirSync(folder);
  await expect(restoreBackup(folder, name)).rejects.toThrow('Another copy of Gloss has this notebook open');
  expect(readdirSync(folder).sort()).toEqual([...before, 'set-aside'].sort());
  expect(readdirSync(join(folder, 'set-aside'))).toEqual([]);
  await add('Later');
  close();
  expect(await titlesIn(folder)).toEqual(['Later', 'Day 1']);
});

test.each([
  ['whole', (bytes) => bytes],
  ['overwritten', (bytes) => bytes.fill(7)],
  ['empty', () => ''],
])('after a crash, a notebook that is %s is set aside with its log, to the byte', async (_, change) => {
  const folder = temporaryFolder();
  cpSync((await backedUpFor(1)).folder, folder, { recursive: true });
  const path = join(folder, 'notebook.sqlite');
  writeFileSync(path, change(readFileSync(path)));
  const bytesIn = (place) =>
    ['', '-wal'].map((end) => readFileSync(join(place, `notebook.sqlite${end}`), 'base64'));
  const before = bytesIn(folder);
  expect(bytesIn(await restoreBackup(folder, listBackups(folder)[0].name))).toEqual(before);
  expect(await titlesIn(folder)).toEqual(['Day 1']);
});

test('a file that is stored again stays in place and counts as used, unless it was cut short', async () => {
  const folder = temporaryFolder();
  const store = async () =>
    attachmentPath(folder, (await storeAttachment(attachmentFiles(folder), 'a', [Buffer.from('abc')])).src);
  const path = await store();
  utimesSync(path, 1, 1);
  const [first, again] = [statSync(path), statSync(await store())];
  expect([again.ino, again.mtimeMs > first.mtimeMs]).toEqual([first.ino, true]);
  expect(readdirSync(join(folder, 'attachments'))).toHaveLength(1);
  writeFileSync(path, 'a');
  expect(readFileSync(await store(), 'utf8')).toBe('abc');
});

test('a notebook that has gone missing is not silently replaced, unless the user starts afresh', async () => {
  const { folder, close } = await backedUpFor(1);
  close();
  rmSync(join(folder, 'notebook.sqlite'));
  expect(() => openNotebook(folder)).toThrow('missing or empty');
  await restoreBackup(folder, null);
  expect(await titlesIn(folder)).toEqual(['Welcome to Gloss']);
});

test('an attachment stays while its note, that note’s history or a backup could show it, and for a month more', async () => {
  const { folder, add, call, notebook } = emptyNotebook();
  const { src } = await storeAttachment(attachmentFiles(folder), 'a.PNG', [Buffer.from('picture')]);
  const [path, noteId] = [attachmentPath(folder, src), await add(`x![](${src})`)];
  const survives = async (days, neededSince = Infinity) => (
    await clearUnusedAttachments(notebook.db, folder, neededSince, Date.now() + days * 86_400_000),
    existsSync(path)
  );
  await call('note.sync', {
    noteId,
    clientId: 'a',
    version: 0,
    steps: [{ stepType: 'replace', from: 2, to: 3 }],
  });
  await call('note.update', { noteId, trashed: true });
  expect(await survives(100)).toBe(true);
  await call('notes.erase', { noteIds: 'all' });
  expect([await survives(129), await survives(131, Date.now()), await survives(131)]).toEqual([
    true,
    true,
    false,
  ]);
});
