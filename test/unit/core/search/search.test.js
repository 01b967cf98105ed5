import { expect, test } from 'vitest';
import { emptyNotebook } from '../../../support/unit.js';

const on = (day) => ({ createdAt: Date.parse(`${day}T12:00`), editedAt: Date.parse(`${day}T12:00`) });

function notebookOf(...notes) {
  const book = emptyNotebook();
  return { ...book, ids: book.addAll(notes) };
}

test.each([
  ['#work', ['Plan', 'Task']],
  ['TAG:Work/Plans', ['Plan']],
  ['-#work', ['Link', 'Picture']],
  ['#wor', []],
  ['title:pla', ['Plan']],
  ['-title:plan plan', ['Link']],
  ['created:2025-03', ['Plan']],
  ['edited:2025-03', []],
  ['edited:today', ['Picture', 'Plan', 'Task']],
  ['created:..2024', ['Link']],
  ['-edited:this week', ['Link']],
  ['has:link', ['Link']],
  ['has:image', ['Picture']],
  ['has:"open task"', ['Task']],
  ['is:pinned', ['Link']],
  ['is:trashed', ['Gone']],
  ['-is:trashed #work', ['Plan', 'Task']],
  ['has:image OR has:link', ['Link', 'Picture']],
  ['milk OR plan -title:link', ['Plan', 'Task']],
  ['milk OR', ['Task']],
  ['"done milk"', []],
])('%s finds %j', async (query, titles) => {
  const { call, titlesFor, ids } = notebookOf(
    ['Link\n\n[a plan](https://example.org)', on('2024-12-31')],
    'Gone\n\n#work milk',
    ['Plan\n\n#work/plans\n\n- [x] done', { createdAt: on('2025-03-31').createdAt }],
    'Task\n\n- [x] done\n- [ ] milk #Work',
    'Picture\n\n![cat](https://example.org/cat.png) work',
  );
  await call('note.update', { noteId: ids[0], pinned: true });
  await call('note.update', { noteId: ids[1], trashed: true });
  expect((await titlesFor(query)).sort()).toEqual(titles);
});

test.each([
  [
    'the whole title, a word of it, the start of one, then the body',
    'cat',
    ['Cat', 'My cat naps', 'Catalogue', 'A\n\ncat cat cat'],
  ],
  ['a whole word above its longer kin', 'cat', ['A\n\none cat and many other words', 'B\n\ncats cats']],
  [
    'words side by side above those apart',
    'green tea',
    ['A\n\nsome green tea and more', 'B\n\ntea is green, so green'],
  ],
  [
    'the accented spelling when that is typed',
    'Hauptstraße',
    ['A\n\nHauptstraße 1 2 3', 'B\n\nhauptstrasse'],
  ],
  ['the plain spelling when that is typed', 'hauptstrasse', ['A\n\nhauptstrasse 1 2 3', 'B\n\nHauptstraße']],
  ['more mentions above fewer', 'owl', ['A\n\nowl owl owl x', 'B\n\nowl x x x']],
  ['a short note above a long one', 'owl', ['A\n\nowl', `B\n\nowl ${'x '.repeat(50)}`]],
])('ranks %s, though the better note is years older', async (_, query, notes) => {
  const { titlesFor } = notebookOf(
    ...notes.map((note, index) => (index === notes.length - 1 ? note : [note, on(`201${index}-01-01`)])),
  );
  expect(await titlesFor(query)).toEqual(notes.map((note) => note.split('\n')[0]));
});

test('of two notes that match nearly alike, the recent one leads', async () => {
  const filler = 'x '.repeat(40);
  const { titlesFor } = notebookOf(`New\n\nowl x ${filler}`, [`Old\n\nowl ${filler}`, on('2015-01-01')]);
  expect(await titlesFor('owl')).toEqual(['New', 'Old']);
});

test('pages reach the last match, each once, and the oldest title leads thousands of newer matches', async () => {
  const many = Array.from({ length: 4_500 }, (_, index) => `N${index}\n\n${'owl '.repeat(1 + (index % 7))}`);
  const { call, search } = notebookOf(['An owl', on('2001-01-01')], ...many);
  search.complete();
  const titles = [];
  for (let offset = 0; offset < 5_000; offset += 700) {
    const { items, total } = await call('notes.search', { query: 'ow', offset, limit: 700 });
    expect(total).toBe(4_501);
    titles.push(...items.map((hit) => hit.title));
  }
  expect([titles[0], titles.length, new Set(titles).size]).toEqual(['An owl', 4_501, 4_501]);
});

test('only the last typed word is a prefix, and no word of a selection is', async () => {
  const { titlesFor } = notebookOf('kingfisher nesting');
  expect(await titlesFor('kingfisher nes')).toEqual(['kingfisher nesting']);
  expect(await titlesFor('kingf nesting')).toEqual([]);
  expect(await titlesFor('kingfisher nes', { literal: true })).toEqual([]);
});

test('a word is found beside a picture, a chip or a footnote', async () => {
  const { titlesFor } = notebookOf('T\n\nreceipt![scan](a.png) Paris<sup>1</sup> #[one]#[two]');
  expect(await titlesFor('receipt scan paris two ', { exact: true })).toEqual(['T']);
});

test('the trash is searched only from the trash', async () => {
  const { call, titlesFor, ids } = notebookOf('old kestrel');
  await call('note.update', { noteId: ids[0], trashed: true });
  expect(await titlesFor('kestrel')).toEqual([]);
  expect(await titlesFor('kestrel', { scope: { kind: 'trash' } })).toEqual(['old kestrel']);
});

test.each([
  ['restarant', 'restaurant'],
  ['#food teh  restuarant', '#food the  restaurant'],
  ['festaurant', 'restaurant'],
  ['restuara', 'restaurant'],
  ['mullre', 'müller'],
  ['"restarant"', undefined],
  ['restaurant2', undefined],
  ['qzxv', undefined],
])('with no match, %s is corrected to %s', async (query, correctedQuery) => {
  const { call } = notebookOf('The Müller restaurant #food');
  expect(await call('notes.search', { query })).toMatchObject({
    total: correctedQuery ? 1 : 0,
    ...(correctedQuery && { correctedQuery }),
  });
  expect(await call('notes.search', { query, exact: true })).toMatchObject({ total: 0 });
});

test('with few matches, those stay, and a far more common spelling is named', async () => {
  const { call } = notebookOf('recieve', ...Array.from({ length: 8 }, () => 'receive'));
  expect(await call('notes.search', { query: 'recieve' })).toMatchObject({
    total: 1,
    suggestedQuery: 'receive',
  });
  expect(await call('notes.search', { query: 'receive' })).not.toHaveProperty('suggestedQuery');
});
