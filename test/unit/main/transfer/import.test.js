import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { importPaths } from '../../../../src/main/transfer/import/import';
import { writeFiles } from '../../../support/files.js';
import { openNotebook, temporaryFolder } from '../../../support/unit.js';

async function importFiles(files, book = openNotebook(), folder = temporaryFolder()) {
  const report = await importPaths(book.notebook, [writeFiles(folder, files)]);
  const notes = (await book.call('notes.list')).items.filter((note) => note.title !== 'Welcome to Gloss');
  return { report, notes, book, folder };
}

const text = '# Crème brûlée\n\nA naïve café recipe, déjà vu.\n';

test.each([
  ['UTF-8', Buffer.from(text)],
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true })],
  ['unmarked UTF-16', iconv.encode(text, 'utf-16be')],
  ['Windows-1252', iconv.encode(text, 'windows-1252')],
])('a file in %s gives the same note', async (encoding, bytes) => {
  const { notes, report } = await importFiles({ 'A.MD': bytes });
  expect(notes).toMatchObject([{ title: 'Crème brûlée', preview: 'A naïve café recipe, déjà vu.' }]);
  expect(report.warnings).toHaveLength(encoding === 'Windows-1252' ? 1 : 0);
});

test('front matter or the file’s name gives a title, and folders give tags', async () => {
  const { notes, book } = await importFiles({
    'work/q3/Plan.md': 'Ship it.',
    'b.md': '---\ntitle: 1.10\ntags: [one, two]\nupdated: 2020-02-03T04:05:06Z\n---\nBody',
  });
  expect(notes).toMatchObject([
    { title: 'Plan' },
    { title: '1.10', editedAt: Date.parse('2020-02-03T04:05:06Z') },
  ]);
  const { tags } = await book.call('library.overview');
  expect(tags.map((tag) => tag.label)).toEqual(expect.arrayContaining(['one', 'two', 'work/q3']));
});

test('a bad file is named with its cause, and the rest go on', async () => {
  const folder = temporaryFolder();
  symlinkSync(writeFiles(temporaryFolder(), { 'secret.md': 'secret' }), join(folder, 'link'));
  const { report } = await importFiles(
    { 'binary.md': Buffer.from([0, 0, 1, 2, 0, 0]), 'good.md': 'Fine' },
    openNotebook(),
    folder,
  );
  expect(report.imported).toBe(1);
  expect(report.skipped.map(({ path, reason }) => [basename(path), reason])).toEqual([
    ['binary.md', expect.stringContaining('binary')],
    ['link', expect.stringContaining('symbolic link')],
  ]);
});

test('importing again adds only what has changed, and overwrites nothing', async () => {
  const { book, folder } = await importFiles({ 'a.md': '# A', 'b.md': '# B' });
  const { report, notes } = await importFiles({ 'b.md': '# B2' }, book, folder);
  expect(report.imported).toBe(1);
  expect(notes.map((note) => note.title).sort()).toEqual(['A', 'B', 'B2']);
});
