import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plainText } from '../../../../src/shared/document/plain-text';
import { documentFromJson } from '../../../../src/shared/document/schema';
import { openNotebook, temporaryFolder } from '../../../support/unit.js';

const insert = (at, text) => ({
  stepType: 'replace',
  from: at,
  to: at,
  slice: { content: [{ type: 'text', text }] },
});

async function noteIn(book, markdown) {
  const noteId = await book.add(markdown);
  return {
    noteId,
    save: (clientId, version, ...steps) => book.call('note.sync', { noteId, clientId, version, steps }),
    text: async (from = book) => plainText(documentFromJson((await from.call('note.read', { noteId })).doc)),
  };
}

test('an edit is found by the very next search', async () => {
  const book = openNotebook();
  const note = await noteIn(book, 'heron');
  await note.save('a', 0, insert(1, 'purple '));
  expect(await book.titlesFor('purple')).toEqual(['purple heron']);
});

test('steps that are sent twice are stored once', async () => {
  const note = await noteIn(openNotebook(), 'x');
  await note.save('a', 0, insert(2, '1'));
  expect(await note.save('a', 0, insert(2, '1'), insert(3, '2'))).toEqual({ confirmed: 2, remote: [] });
  expect(await note.text()).toBe('x12');
});

test('a window that is behind gets the steps that it missed, and stores nothing', async () => {
  const note = await noteIn(openNotebook(), 'x');
  await note.save('a', 0, insert(2, '1'));
  expect(await note.save('b', 0, insert(1, '2'))).toEqual({ confirmed: 0, remote: [insert(2, '1')] });
  expect(await note.text()).toBe('x1');
});

test.each([
  ['is out of range', insert(99, '!')],
  ['is of no known type', { stepType: 'explode' }],
  [
    'brings an invalid node',
    { stepType: 'replace', from: 0, to: 0, slice: { content: [{ type: 'bullet_list' }] } },
  ],
])('a step that %s is refused with its whole batch', async (_, bad) => {
  const note = await noteIn(openNotebook(), 'x');
  await expect(note.save('a', 0, insert(2, '1'), bad)).rejects.toMatchObject({ code: 'out-of-step' });
  expect(await note.text()).toBe('x');
});

test('steps that a crash left uncompacted are there, and searchable, at the next start', async () => {
  const book = openNotebook();
  const note = await noteIn(book, 'heron');
  await note.save('a', 0, insert(1, 'purple '));
  const afterCrash = temporaryFolder();
  for (const file of ['notebook.sqlite', 'notebook.sqlite-wal'])
    copyFileSync(join(book.folder, file), join(afterCrash, file));

  const reopened = openNotebook(afterCrash);
  expect(await note.text(reopened)).toBe('purple heron');
  expect(await reopened.titlesFor('purple')).toEqual(['purple heron']);
});

test('two processes take turns on one note', async () => {
  const first = openNotebook();
  const second = openNotebook(first.folder);
  const note = await noteIn(first, 'x');
  await note.save('a', 0, insert(2, '1'));
  await second.call('note.sync', { noteId: note.noteId, clientId: 'b', version: 1, steps: [insert(3, '2')] });
  await note.save('a', 2, insert(4, '3'));
  expect(await note.text(second)).toBe('x123');
});
