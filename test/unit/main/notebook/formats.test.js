import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../../../scripts/commands.js';
import { attachmentPath } from '../../../../src/main/platform/attachment-files';
import { migrations } from '../../../../src/core/notebook/migrations';
import { claimReading } from '../../../../src/core/notebook/attachment-texts';
import { markdownOf, openNotebook, temporaryFolder } from '../../../support/unit.js';

// Each fixture was written by the release that brought its format in, and is never changed or written again.
const fixtures = join(root, 'test/fixtures');

test('every format has a fixture', () => {
  expect(readdirSync(fixtures)).toEqual(migrations.map((_, index) => `format-${index + 1}`));
});

test.each(readdirSync(fixtures))('a notebook of %s opens whole', async (name) => {
  const folder = temporaryFolder();
  cpSync(join(fixtures, name), folder, { recursive: true });
  // Opening compacts the last steps, which may thin the history, by the clock.
  vi.useFakeTimers({ now: Date.UTC(2026, 11, 22), toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const book = openNotebook(folder);
  const { call, titlesFor } = book;

  expect((await markdownOf(book, 'everything')).replace(/[\da-f]{64}/g, 'HASH').split('\n\n')).toEqual([
    '# Everything',
    '**bold** *italic* ~~strike~~ ==highlight== `code` [link](https://example.org "Title")\\\n' +
      '#work/plans [[Pinned|by title]] @[25 Dec](2026-12-25) ![dot](attachment:HASH.png)',
    '## Lists',
    '- one\n  1. two\n- [ ] open\n- [x] done',
    '> quote<sup>1</sup><sub>2</sub>',
    '---',
    '```js\nlet a;\n```',
    '| a | b |\n| --- | --: |\n| 预算 | 2 |',
    'שלום [list.txt](attachment:HASH.txt)[[Edited]]',
  ]);
  const last = (await call('note.read', { noteId: 'everything' })).doc.content.at(-1);
  expect(last.attrs.dir).toBe('rtl');
  expect(readFileSync(attachmentPath(folder, last.content[1].attrs.src), 'utf8')).toBe('oats\n');

  expect(await markdownOf(book, 'edited')).toBe('# Edited once and unfolded');
  const first = (await call('history.list', { noteId: 'edited' })).at(-1);
  expect(JSON.stringify(await call('history.read', { noteId: 'edited', versionId: first.id }))).toContain(
    '"Edited"',
  );
  for (const noteId of ['edited', 'pinned'])
    expect(await call('note.backlinks', { noteId })).toMatchObject([{ id: 'everything' }]);
  expect(await call('note.summary', { noteId: 'imported' })).toMatchObject({
    createdAt: 1e12,
    editedAt: 1.5e12,
  });
  expect(await call('settings.read')).toMatchObject({ theme: 'dark', savedSearches: [{ query: '#work ' }] });
  expect(
    await Promise.all(['#work 预算', 'is:pinned', 'is:trashed'].map((query) => titlesFor(query))),
  ).toEqual([['Everything'], ['Pinned'], ['Trashed']]);
  expect(book.events.filter(({ type }) => type === 'problem')).toEqual([]);
});

function openFixture(name) {
  const folder = temporaryFolder();
  cpSync(join(fixtures, name), folder, { recursive: true });
  return openNotebook(folder);
}

test('the files of a format-1 notebook are queued for reading, and its imports are no import to undo', async () => {
  const { notebook, call } = openFixture('format-1');
  const queued = notebook.db.all("SELECT hash FROM attachment_texts WHERE state = 'pending' ORDER BY hash");
  expect(queued.map(({ hash }) => hash)).toEqual(readdirSync(join(fixtures, 'format-1/attachments')));
  expect(queued).toContainEqual({ hash: claimReading(notebook.db).hash });
  await expect(call('import.undo')).rejects.toThrow('no import to undo');
});

test('a format-2 notebook keeps its verbatim text, the text of its pictures, and its imports', async () => {
  const book = openFixture('format-2');
  expect(await markdownOf(book, 'scanned')).toContain('$a_1$ ![](attachment:');
  expect((await book.call('notes.search', { query: 'marmalade' })).items).toMatchObject([
    { id: 'scanned', match: { attachment: { name: 'receipt.png' } } },
  ]);
  expect(await book.call('import.undo', { importId: 'first' })).toMatchObject({ removed: 1 });
});
