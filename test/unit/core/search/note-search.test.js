import { copyFileSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { searchCalls } from '../../../../src/core/search/calls';
import { Turns } from '../../../../src/main/search/turns';
import { emptyNotebook, insertStep, openNotebook } from '../../../support/unit.js';

const indexIn = (folder) => join(folder, 'search-index.sqlite');
const herons = (count) => Array.from({ length: count }, (_, index) => `Heron ${index}\n\nwades slowly`);
const typeAtStart = (book, noteId, text) =>
  book.call('note.sync', {
    noteId,
    clientId: 'a',
    version: 0,
    steps: [insertStep(1, text)],
  });

function closedNotebook(count) {
  const book = emptyNotebook();
  const ids = book.addAll(herons(count));
  book.search.complete();
  book.close();
  return { folder: book.folder, ids };
}

test.each([
  ['is of another version', (path) => new Sqlite(path).exec('PRAGMA user_version = 999').close()],
  ['lacks a table', (path) => new Sqlite(path).exec('DROP TABLE postings').close()],
  ['is no database', (path) => writeFileSync(path, 'Not a database. '.repeat(100))],
  ['is cut short', (path) => truncateSync(path, statSync(path).size / 2)],
  ['has its later pages overwritten', (path) => writeFileSync(path, readFileSync(path).fill(7, 3 * 8_192))],
])('an index that %s is rebuilt in the background, with progress', async (_, spoil) => {
  const { folder, ids } = closedNotebook(900);
  spoil(indexIn(folder));
  const book = openNotebook(folder);
  expect((await book.call('notes.search', { query: 'heron' })).indexing).toEqual({ done: 0, total: 900 });

  await typeAtStart(book, ids[0], 'Purple ');
  expect(await book.titlesFor('purple')).toEqual(['Purple Heron 0']);

  const progress = () =>
    book.events.filter(({ type }) => type === 'search.indexing').map((event) => event.progress);
  await expect.poll(progress).toContain(undefined);
  expect(progress()[0].total).toBeGreaterThanOrEqual(900);
  expect(await book.call('notes.search', { query: '"wades slowly"' })).toMatchObject({
    total: 900,
    indexing: undefined,
  });
  expect(book.events.filter(({ type }) => type === 'problem')).toEqual([]);
});

test('the index follows a notebook that was put back from an older copy', async () => {
  const { folder, ids } = closedNotebook(2);
  const [file, copy] = [join(folder, 'notebook.sqlite'), join(folder, 'copy')];
  copyFileSync(file, copy);
  const later = openNotebook(folder);
  await typeAtStart(later, ids[0], 'Purple ');
  await later.add('Purple egret');
  expect(await later.titlesFor('purple')).toHaveLength(2);
  later.close();

  copyFileSync(copy, file);
  const restored = openNotebook(folder);
  await typeAtStart(restored, ids[0], 'Grey ');
  expect(await restored.call('notes.search', { query: 'purple' })).toMatchObject({ total: 0 });
  expect(await restored.titlesFor('grey')).toEqual(['Grey Heron 0']);
});

test('two processes keep one index, and each finds what the other wrote', async () => {
  const first = emptyNotebook();
  const second = openNotebook(first.folder);
  const noteId = await first.add('heron');
  expect(await second.titlesFor('heron')).toEqual(['heron']);
  await typeAtStart(second, noteId, 'grey ');
  for (const book of [first, second]) expect(await book.titlesFor('heron')).toEqual(['grey heron']);
});

test('an erased note leaves none of its words in the index', async () => {
  const book = emptyNotebook();
  const noteId = await book.add('secret #plans');
  await book.call('note.update', { noteId, trashed: true });
  expect(await book.titlesFor('is:trashed secret')).toHaveLength(1);
  await book.call('notes.erase', { noteIds: 'all' });
  book.search.complete();
  const count = (table) => book.search.use(({ index }) => index.number(`SELECT count(*) FROM ${table}`));
  expect(['texts', 'postings', 'words', 'note_phrases'].map(count)).toEqual([0, 0, 0, 0]);
});

test('a note that cannot be read stops no other, and is found by its words', async () => {
  const book = emptyNotebook();
  book.addAll(herons(2));
  book.notebook.db.run('UPDATE documents SET doc = substr(doc, 2) WHERE note_key = 1');
  expect(await book.titlesFor('wades')).toHaveLength(2);
});

test('damage to the notebook is reported as that, and rebuilds nothing', async () => {
  const { folder } = closedNotebook(1);
  const file = join(folder, 'notebook.sqlite');
  const db = new Sqlite(file).exec('UPDATE notes SET pinned = 1');
  const page = db.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'documents'").pluck().get();
  db.close();
  writeFileSync(file, readFileSync(file).fill(7, (page - 1) * 4_096, page * 4_096));
  const book = openNotebook(folder);
  expect(await book.titlesFor('heron')).toHaveLength(1);
  expect(book.events.map(({ type }) => type)).toEqual(['notebook.damaged']);
});

test('saving goes on while the index is locked', async () => {
  const { folder, ids } = closedNotebook(1);
  const holder = new Sqlite(indexIn(folder)).exec('BEGIN EXCLUSIVE');
  expect(await typeAtStart(openNotebook(folder), ids[0], 'Grey ')).toMatchObject({ confirmed: 1 });
  holder.close();
});

test('a search is abandoned once its asker has sent a newer one, in whichever order they arrive', () => {
  const book = emptyNotebook();
  book.addAll(herons(1));
  const turns = new Turns();
  const sent = [
    ['a', 1],
    ['a', 3],
    ['a', 2],
    ['b', 1],
  ].map(([asker, number]) =>
    turns.take({ query: 'heron', scope: { kind: 'all' }, offset: 0, limit: 1, turn: { asker, number } }),
  );
  const answers = sent.map(searchCalls(book.search)['notes.search']);
  expect(answers.map(({ isSuperseded, total }) => isSuperseded ?? total)).toEqual([true, 1, true, 1]);
});

test('a search that is under way stops, even within a phrase', () => {
  const book = emptyNotebook();
  book.addAll(herons(300));
  const stop = () => {
    throw new Error('Stopped');
  };
  const phrase = { words: [{ term: 'wades' }, { term: 'slowly' }], prefix: false };
  expect(() => book.search.use((finder) => finder.keysWithPhrase(phrase, 'note_phrases'), stop)).toThrow(
    'Stopped',
  );
});
