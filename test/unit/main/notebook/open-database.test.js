import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { listingSql } from '../../../../src/core/notebook/listing';
import { openNotebook, temporaryFolder } from '../../../support/unit.js';

const fileIn = (folder) => join(folder, 'notebook.sqlite');
const contentsOf = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);

function closedNotebook(sql = '') {
  const { folder, close } = openNotebook();
  close();
  new Sqlite(fileIn(folder)).exec(sql).close();
  return folder;
}

function expectRefusal(folder, message) {
  const before = contentsOf(folder);
  expect(() => openNotebook(folder)).toThrow(message);
  expect(contentsOf(folder)).toEqual(before);
}

test('a new notebook holds the welcome note, and gets it only once', async () => {
  const { items } = await openNotebook(closedNotebook()).call('notes.list');
  expect(items.map((note) => note.title)).toEqual(['Welcome to Gloss']);
});

test('a notebook from a newer version is refused and left untouched', () => {
  expectRefusal(closedNotebook('PRAGMA user_version = 999'), /written by a newer Gloss \(format 999/);
});

test('another program’s database is refused and left untouched', () => {
  const folder = temporaryFolder();
  new Sqlite(fileIn(folder)).exec('CREATE TABLE recipes (name)').close();
  expectRefusal(folder, /another program’s database/);
});

test('a file that is no database is refused and left untouched', () => {
  const folder = temporaryFolder();
  writeFileSync(fileIn(folder), 'Not a database. '.repeat(100));
  expectRefusal(folder, /cannot be read \(file is not a database\)/);
});

test('a locked notebook is refused, and opens once the lock is gone', async () => {
  const folder = closedNotebook();
  const before = readFileSync(fileIn(folder));
  const holder = new Sqlite(fileIn(folder)).exec('BEGIN EXCLUSIVE');
  expect(() => openNotebook(folder)).toThrow(/is locked by another program/);
  holder.close();
  expect(readFileSync(fileIn(folder)).equals(before)).toBe(true);
  expect((await openNotebook(folder).call('notes.list')).total).toBe(1);
});

test('a folder that cannot be made is named with the cause', () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  expect(() => openNotebook(join(file, 'notebook'))).toThrow(
    /cannot write to the notebook at .*\(not a directory\)/,
  );
});

test.each(
  ['edited', 'created', 'title'].flatMap((sort) =>
    ['all', 'pinned', 'trash', 'tag'].map((kind) => [kind, sort]),
  ),
)('the list of %s by %s is read in the order of an index', (kind, sort) => {
  const { db } = openNotebook().notebook;
  const plan = db.all(`EXPLAIN QUERY PLAN ${listingSql({ kind }, sort)}`, { tag: 'x', limit: 30, offset: 0 });
  expect(plan[0].detail).toMatch(/COVERING INDEX notes_in_/);
  expect(JSON.stringify(plan)).not.toContain('TEMP B-TREE');
});

test('each commit is flushed, past the disk’s cache on macOS too', () => {
  const { db } = openNotebook(closedNotebook()).notebook;
  expect(['synchronous', 'fullfsync'].map((name) => db.number(`PRAGMA ${name}`))).toEqual([2, 1]);
});
