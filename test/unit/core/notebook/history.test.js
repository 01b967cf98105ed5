import { expect, onTestFinished, test, vi } from 'vitest';
import { documentFromJson } from '../../../../src/shared/document/schema';
import { emptyNotebook, insertStep, markdownOf } from '../../../support/unit.js';

const [MINUTE, DAY] = [60_000, 86_400_000];

async function noteWithHistory(text) {
  vi.useFakeTimers({ now: Date.UTC(2026, 0, 1, 1), toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { add, call } = emptyNotebook();
  const noteId = await add(text);
  let version = 0;
  return {
    async editAfter(delay, step) {
      vi.advanceTimersByTime(delay);
      await call('note.sync', { noteId, clientId: 'a', version: version++, steps: [step] });
      await call('note.summary', { noteId });
    },
    async versions() {
      const read = async ({ id }) =>
        documentFromJson(await call('history.read', { noteId, versionId: id })).textContent;
      return Promise.all((await call('history.list', { noteId })).map(read));
    },
  };
}

test('a version is kept where the writing had rested, and before a large deletion, but not at every pause', async () => {
  const note = await noteWithHistory('x');
  for (const letter of 'abc') await note.editAfter(1_000, insertStep(1, letter));
  await note.editAfter(2 * MINUTE, insertStep(1, 'y'.repeat(300)));
  await note.editAfter(1_000, { stepType: 'replace', from: 1, to: 301 });
  expect(await note.versions()).toEqual([`${'y'.repeat(300)}cbax`, 'cbax', 'x']);
});

test('the version before a large deletion outlasts the thinning of its day', async () => {
  const note = await noteWithHistory('y'.repeat(300));
  await note.editAfter(2 * MINUTE, { stepType: 'replace', from: 2, to: 301 });
  await note.editAfter(2 * MINUTE, insertStep(1, 'a'));
  await note.editAfter(3 * DAY, insertStep(1, 'b'));
  expect(await note.versions()).toEqual(['ay', 'y', 'y'.repeat(300)]);
});

test('older versions thin out to one a day, and then one a week', async () => {
  const note = await noteWithHistory('x');
  for (let edit = 0; edit < 4 * 60; edit++) await note.editAfter(DAY / 4, insertStep(1, 'x'));
  const lengths = (await note.versions()).map((text) => text.length);
  const gaps = lengths.slice(1).map((length, index) => lengths[index] - length);
  expect([gaps[0], gaps[10], gaps.at(-1)]).toEqual([1, 4, 28]);
});

test('a link by title follows its note through renames, until another note takes that title', async () => {
  const book = emptyNotebook();
  const [heron, index] = book.addAll(['Heron', 'Index\n\n[[heron|the bird]]']);
  const linkers = async (noteId) => (await book.call('note.backlinks', { noteId })).map((note) => note.id);
  for (const version of [0, 1]) {
    await book.call('note.sync', { noteId: heron, clientId: 'a', version, steps: [insertStep(1, 'Big ')] });
    expect(await book.call('note.linkedBy', { title: 'Heron' })).toMatchObject({ id: heron });
    expect(await linkers(heron)).toEqual([index]);
  }
  const rival = await book.add('Heron');
  expect([await linkers(heron), await linkers(rival)]).toEqual([[], [index]]);
});

test('renaming a tag merges with typing, keeps each note’s date, and leaves an unreadable note alone', async () => {
  const book = emptyNotebook();
  const [typed, old] = book.addAll(['#a', ['#a', { editedAt: 5 }], 'Broken\n\n#a']);
  book.notebook.db.run('UPDATE documents SET doc = substr(doc, 2) WHERE note_key = 3');
  await book.call('library.renameTag', { from: 'a', to: 'b' });
  expect(
    await book.call('note.sync', { noteId: typed, clientId: 'a', version: 0, steps: [insertStep(1, 'x')] }),
  ).toMatchObject({ remote: [{ value: 'b' }] });
  expect([await markdownOf(book, old), (await book.call('note.summary', { noteId: old })).editedAt]).toEqual([
    '#b',
    5,
  ]);
  expect(book.events).toContainEqual({
    type: 'problem',
    message: expect.stringContaining('“Broken” cannot be read'),
  });
});

test('the notebook itself refuses a note that is too long or too deep', async () => {
  const book = emptyNotebook();
  const noteId = await book.add('x');
  const quoted = (depth) =>
    depth ? { type: 'blockquote', content: [quoted(depth - 1)] } : { type: 'paragraph' };
  const save = (step) => book.call('note.sync', { noteId, clientId: 'a', version: 0, steps: [step] });
  const nesting = (depth) => ({ stepType: 'replace', from: 0, to: 0, slice: { content: [quoted(depth)] } });
  await expect(save(insertStep(1, 'x'.repeat(10_000_000)))).rejects.toMatchObject({ code: 'too-large' });
  await expect(save(nesting(100))).rejects.toMatchObject({ code: 'too-large' });
  await expect(
    book.call('note.create', { noteId: 'deep', doc: { type: 'doc', content: [quoted(100)] } }),
  ).rejects.toMatchObject({ code: 'too-large' });
  expect(await save(nesting(99))).toMatchObject({ confirmed: 1 });
});
