import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderDestination } from '../../../../src/main/transfer/export/destinations';
import { exportNotes } from '../../../../src/main/transfer/export/export';
import { gloss, glossJson } from '../../../support/cli.js';
import { writeFiles } from '../../../support/files.js';
import { importing, notesOf } from '../../../support/importing.js';
import { enexNote, enexOf, filesUnder, zipOf } from '../../../support/transfer-files.js';
import { emptyNotebook, insertStep, temporaryFolder } from '../../../support/unit.js';

const files = {
  'a.md': '# A\n\n[[b]] [x.txt](attachments/x.txt)',
  'b.md': '# B',
  'sub/b.md': '# B',
  'attachments/x.txt': 'X',
};
const edit = (book, noteId) =>
  book.call('note.sync', { noteId, clientId: 'c', version: 0, steps: [insertStep(1, 'My ')] });

test('the same files add nothing, even moved or zipped, and an edited note stays as it is', async () => {
  const { book, folder, report } = await importing(files);
  expect(report.imported).toBe(3);
  await edit(book, report.noteIds[0]);
  const repeats = [
    await importing({}, { book, folder }),
    await importing(files, { book }),
    await importing({ 'a.zip': await zipOf(files) }, { book }),
  ];
  for (const repeat of repeats)
    expect(repeat.report.skipped.map(({ isUnchanged }) => isUnchanged)).toEqual([true, true, true]);
  const changed = await importing({ 'a.md': '# A, later' }, { book, folder, chosen: ['a.md'] });
  expect(changed.warnings).toEqual([expect.stringContaining('added as another note')]);
  expect(notesOf(book).map(({ doc }) => doc.firstChild.textContent)).toEqual(['My A', 'B', 'B', 'A, later']);
});

test('a notebook’s own export adds only the files that differ from its notes, and those link to the rest', async () => {
  const { book, notes } = await importing({ ...files, 'c.md': '---\nrating: 1\n---\n# C', 'd.md': '# D' });
  const folder = temporaryFolder();
  await exportNotes(book.notebook.db, book.folder, folderDestination(folder));
  const { report } = await importing({}, { book, folder });
  expect([report.imported, report.skipped.map(({ isUnchanged }) => isUnchanged)]).toEqual([
    0,
    Array(5).fill(true),
  ]);

  const { 'A.md': a, 'C.md': c } = filesUnder(folder);
  await book.call('note.update', { noteId: notes.D.id, trashed: true });
  await importing({ 'A.md': `${a}More`, 'C.md': c.replace('rating: 1', 'rating: 2') }, { book, folder });
  const [, linked, , , , ...added] = notesOf(book);
  expect(added.map(({ title }) => title)).toEqual(['A', 'C', 'D']);
  expect(added[0].doc.child(1).firstChild.attrs.target).toBe(linked.id);
});

test('notes that are alike to the millisecond all reach another notebook', async () => {
  const [book, folder] = [emptyNotebook(), temporaryFolder()];
  book.addAll(Array(30).fill(['# Twin', { editedAt: 5 }]));
  await exportNotes(book.notebook.db, book.folder, folderDestination(folder));
  expect((await importing({}, { folder })).report.imported).toBe(30);
});

test('a note that the first release imported is known again, and linked to', async () => {
  const [book, folder] = [emptyNotebook(), realpathSync(temporaryFolder())];
  const id = await book.add('# B');
  const sql = 'INSERT INTO imports (note_key, source, content_hash) SELECT key, ?, ? FROM notes';
  book.notebook.db.run(sql, join(folder, 'b.md'), createHash('sha256').update('# B\n').digest('hex'));
  const { report } = await importing({ 'a.md': '[[b]]', 'b.md': '# B\r\n' }, { book, folder });
  expect(report.imported).toBe(1);
  expect(await book.call('note.backlinks', { noteId: id })).toMatchObject([{ title: 'a' }]);
});

test('a cancelled import keeps what came in, and the next one mends its links', async () => {
  const cancellation = new AbortController();
  const { book, folder } = await importing({});
  // The first note's batch is stored while the second is still to be read.
  const first = `# A\n\n[[b]] ${'word '.repeat(110_000)}`;
  const emit = book.notebook.emit;
  book.notebook.emit = () => cancellation.abort();
  const cut = await importing(
    { 'a.md': first, 'b.md': '# B' },
    { book, folder, signal: cancellation.signal },
  );
  book.notebook.emit = emit;
  expect(cut.report).toMatchObject({ imported: 1, isCancelled: true });
  const { notes } = await importing({}, { book, folder });
  expect(await book.call('note.backlinks', { noteId: notes.B.id })).toMatchObject([{ title: 'A' }]);
});

test('an Evernote export is cancelled at the next note, however many were read with it', async () => {
  const [cancellation, book] = [new AbortController(), emptyNotebook()];
  book.notebook.emit = () => cancellation.abort();
  const notes = Array.from({ length: 200 }, (_, index) => enexNote(index, 'x'));
  const { report } = await importing({ 'a.enex': enexOf(...notes) }, { book, signal: cancellation.signal });
  expect(report).toMatchObject({ imported: 25, isCancelled: true, skipped: [] });
});

test('a notebook that fills up stops the import, which says why', async () => {
  const book = emptyNotebook();
  book.notebook.db.exec(`PRAGMA max_page_count = ${book.notebook.db.number('PRAGMA page_count') + 5}`);
  const { report } = await importing({ 'a.md': 'word '.repeat(110_000), 'b.md': 'b' }, { book });
  expect(report).toMatchObject({ imported: 0, skipped: [], failure: expect.stringContaining('is full') });
});

test('undo removes one import’s notes, keeps and names those edited since, and lets the files come in again', async () => {
  const { book } = await importing({ 'earlier.md': '# Earlier' });
  const { report, folder } = await importing(files, { book });
  await importing({ 'later.md': '# Later' }, { book });
  await edit(book, report.noteIds[0]);
  expect(await book.call('import.undo', { importId: report.importId })).toMatchObject({
    removed: 2,
    kept: 1,
    keptNotes: [{ id: report.noteIds[0] }],
  });
  book.notebook.compactPending();
  expect(notesOf(book).map(({ title }) => title)).toEqual(['Earlier', 'My A', 'Later']);
  expect(await book.titlesFor('title:b')).toEqual([]);
  expect((await importing({}, { book, folder })).report.imported).toBe(2);
});

test('the command line undoes the latest import', () => {
  const data = ['--data', temporaryFolder()];
  glossJson(['import', writeFiles(temporaryFolder(), files), ...data]);
  expect(glossJson(['import', '--undo', ...data])).toEqual({ removed: 3, kept: 0, keptNotes: [] });
  expect(gloss(['import', '--undo', ...data])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no import to undo'),
  });
});

test('undoing the latest import never reaches an earlier one', () => {
  const [data, files] = [
    ['--data', temporaryFolder()],
    writeFiles(temporaryFolder(), { 'Vault.md': 'precious', 'One.md': 'passing' }),
  ];
  const run = (...args) => gloss(['import', ...args, ...data]);
  run(join(files, 'Vault.md'));
  run(join(files, 'Mistyped.md'));
  expect(run('--undo').stderr).toContain('no import to undo');
  run(join(files, 'One.md'));
  expect([run('--undo').status, run('--undo').status]).toEqual([0, 1]);
  expect(glossJson(['search', 'precious', ...data]).results).toHaveLength(1);
});
