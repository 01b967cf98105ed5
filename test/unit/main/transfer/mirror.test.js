import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setMirrorPath } from '../../../../src/main/transfer/mirror/location';
import { updateMirror } from '../../../../src/main/transfer/mirror/update';
import { parseMarkdown } from '../../../../src/shared/document/markdown/parse';
import { glossJson } from '../../../support/cli.js';
import { writeFiles } from '../../../support/files.js';
import { importing, servedHost, SOON } from '../../../support/importing.js';
import { filesUnder } from '../../../support/transfer-files.js';
import { insertStep, temporaryFolder } from '../../../support/unit.js';

// No permission stops root, and only Windows locks files, so the refusal is put in by hand.
const locked = vi.hoisted(() => new Set());
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const refusing =
    (call, position) =>
    (...args) => {
      if (locked.has(args[position])) throw new Error(`EBUSY: resource busy or locked, '${args[0]}'`);
      return call(...args);
    };
  return { ...fs, renameSync: refusing(fs.renameSync, 1), rmSync: refusing(fs.rmSync, 0) };
});

async function mirrored(theirs = {}) {
  const { book, notes } = await importing({
    'a.md': '# Plan\n\n![](p.png)',
    'b.md': '# Index\n\n[[a]]',
    'p.png': 'PNG',
  });
  const root = writeFiles(temporaryFolder(), theirs);
  async function update(options) {
    book.notebook.compactPending();
    const { exported } = await updateMirror(book.notebook.db, book.folder, root, {
      isThorough: false,
      ...options,
    });
    const bodies = Object.entries(filesUnder(root)).map(([path, text]) => [
      path,
      text.replace(/^---.*?---/s, '').trim(),
    ]);
    return { exported, files: Object.fromEntries(bodies) };
  }
  const noteId = notes.Plan.id;
  let version = 0;
  const type = (at, text) =>
    book.call('note.sync', { noteId, clientId: 'c', version: version++, steps: [insertStep(at, text)] });
  const trash = () => book.call('note.update', { noteId, trashed: true });
  return { book, root, update, type, trash };
}

test('the mirror follows edits, renames and the Trash, and writes only what has changed', async () => {
  const { update, type, trash } = await mirrored();
  expect((await update()).files).toEqual({
    'Plan.md': '# Plan\n\n![](attachments/p.png)',
    'Index.md': '# Index\n\n[[Plan|a]]',
    'attachments/p.png': 'PNG',
  });
  expect((await update()).exported).toBe(0);
  await type(7, 'See ');
  expect(await update()).toMatchObject({
    exported: 1,
    files: { 'Plan.md': '# Plan\n\nSee ![](attachments/p.png)' },
  });
  await type(1, 'Big ');
  const { files } = await update();
  expect([Object.keys(files).sort(), files['Index.md']]).toEqual([
    ['Big Plan.md', 'Index.md', 'attachments/p.png'],
    '# Index\n\n[[Big Plan|a]]',
  ]);
  await trash();
  expect(Object.keys((await update()).files)).toEqual(['Index.md']);
});

test('it never overwrites or deletes a file that it did not write, nor one that has been changed since', async () => {
  const theirs = { 'plan.md': 'theirs', 'attachments/p.png': 'their picture', 'other.txt': 'other' };
  const { root, update, type, trash } = await mirrored(theirs);
  expect((await update()).files).toMatchObject({
    ...theirs,
    'Plan 2.md': '# Plan\n\n![](attachments/p%202.png)',
  });

  const edits = { 'Plan 2.md': 'edited by hand', 'attachments/p 2.png': 'retouched' };
  writeFiles(root, edits);
  await type(7, 'See ');
  expect((await update()).files).toMatchObject({
    ...edits,
    'Plan 3.md': expect.stringContaining('See'),
    'Index.md': '# Index\n\n[[Plan 3|a]]',
  });
  writeFiles(root, { 'Plan 3.md': 'edited too' });
  await trash();
  expect((await update()).files).toEqual({
    ...theirs,
    ...edits,
    'Plan 3.md': 'edited too',
    'Index.md': '# Index\n\n[[Plan|a]]',
  });
});

test('a pass that is cut off is finished by the next, around files and links that have come meanwhile', async () => {
  const { root, update } = await mirrored();
  expect((await update({ signal: AbortSignal.abort() })).files).toEqual({});
  const outside = join(temporaryFolder(), 'outside.md');
  symlinkSync(outside, join(root, 'Plan.md'));
  writeFiles(root, { 'Index.md': 'theirs' });
  expect((await update()).files).toMatchObject({
    'Index.md': 'theirs',
    'Index 2.md': '# Index\n\n[[Plan 2|a]]',
  });
  expect(existsSync(outside)).toBe(false);
});

test('a file that cannot be written or deleted is named, holds up no other, and is seen to by a later pass', async () => {
  const { book, root, update, type, trash } = await mirrored();
  await importing({ 'c.md': '# Later\n\n![](q.png)', 'q.png': 'Q' }, { book });
  onTestFinished(() => locked.clear());
  async function updateWithLocked(name) {
    locked.add(join(root, name));
    await expect(update()).rejects.toThrow(`could not be updated (${name}: resource busy or locked).`);
    locked.clear();
    return filesUnder(root);
  }
  const others = ['Index.md', 'Later.md', 'Plan.md', 'attachments/q.png'];
  expect(Object.keys(await updateWithLocked('attachments/p.png')).sort()).toEqual(others);
  await type(7, 'See ');
  expect(await updateWithLocked('Plan.md')).toMatchObject({
    'Plan.md': expect.not.stringContaining('See'),
    'attachments/p.png': 'PNG',
  });
  expect((await update()).files['Plan.md']).toContain('See');
  await trash();
  await updateWithLocked('Plan.md');
  expect(Object.keys((await update()).files).sort()).toEqual(['Index.md', 'Later.md', 'attachments/q.png']);
});

test('a thorough pass writes deleted files again', async () => {
  const { root, update } = await mirrored();
  const { files } = await update();
  for (const name of ['Index.md', 'attachments']) rmSync(join(root, name), { recursive: true });
  expect((await update({ isThorough: true })).files).toEqual(files);
});

test('a folder within the notebook is refused', async () => {
  const { folder } = (await mirrored()).book;
  mkdirSync(join(folder, 'inner'));
  for (const path of [folder, join(folder, 'inner')])
    expect(() => setMirrorPath(folder, path)).toThrow('within the notebook');
});

test('a running host keeps the mirror up to date, says when its folder is gone, and lets no page name a path', async () => {
  const root = join(temporaryFolder(), 'mirror');
  const host = await servedHost();
  const add = (title) => host.call('note.create', { noteId: title, doc: parseMarkdown(title).toJSON() });
  expect(await host.call('mirror.status')).toEqual({ path: null, isSyncing: false });
  expect(glossJson(['export', root, '--mirror', '--data', host.data]).exported).toBe(1);
  await add('First');
  await expect.poll(() => host.call('mirror.status'), SOON).toMatchObject({ syncedAt: expect.any(Number) });
  expect(readFileSync(join(root, 'First.md'), 'utf8')).toMatch(/\nFirst\n$/);

  renameSync(root, `${root}-away`);
  await add('Second');
  await expect
    .poll(() => host.eventsOf('mirror.changed').at(-1).status.problem, SOON)
    .toContain('is not there');
  expect([existsSync(root), await host.call('mirror.clear')]).toEqual([
    false,
    { path: null, isSyncing: false },
  ]);
  for (const name of ['files.export', 'sync', 'run'])
    await expect(host.call(name, { path: root })).rejects.toThrow('no call named');
});
