import { expect, test } from 'vitest';
import { emptyNotebook, fc } from '../../../support/unit.js';

// Each word's spellings, by the plain form that they all stand for. The reference knows nothing else of folding.
const spellings = {
  a: ['a', 'À'],
  an: ['an', 'ＡＮ'],
  ant: ['ant', 'Ant'],
  antler: ['antler'],
  creme: ['creme', 'Crème', 'cre\u0300me'],
  strasse: ['Straße', 'STRASSE'],
  'c++': ['C++'],
  c: ['c'],
  2041: ['2041'],
  '✅': ['✅', '✅\ufe0f'],
  مدرسة: ['مدرسة', 'مَدْرَسَة'],
  '预 算': ['预算'],
  '预 计 算': ['预计算'],
  算: ['算'],
};
const tags = ['red', 'red/dark', 'blue'];

const word = fc.constantFrom(
  ...Object.entries(spellings).flatMap(([plain, all]) => all.map((text) => ({ plain, text }))),
);
const words = (maxLength) => fc.array(word, { minLength: 1, maxLength });
const note = fc.record({
  lines: fc.array(words(5), { minLength: 1, maxLength: 3 }),
  tags: fc.subarray(tags),
  year: fc.integer({ min: 2020, max: 2022 }),
  pinned: fc.boolean(),
  trashed: fc.constantFrom(false, false, false, true),
});
const typed = (list) => list.map(({ text }) => text).join(' ');
const markdownOf = ({ lines, tags }) =>
  [...lines.map(typed), tags.map((tag) => `#${tag}`).join(' ')].join('\n\n');

/** A space between two Chinese words keeps them from reading as one. */
const plainOf = (list) =>
  ` ${list.map(({ plain }) => plain).join('  ')} `
    .replace(/(?<=\p{sc=Han}) {2}(?=\p{sc=Han})/gu, ' | ')
    .replace(/ +/g, ' ');
const holds = (line, sought, isPrefix) =>
  plainOf(line).includes(isPrefix ? plainOf(sought).trimEnd() : plainOf(sought));
const inAnyLine = (sought) => (subject, isPrefix) =>
  subject.lines.some((line) => holds(line, sought, isPrefix));

const condition = fc.oneof(
  {
    weight: 3,
    arbitrary: word.map((one) => ({ text: one.text, test: inAnyLine([one]), mayBePrefix: true })),
  },
  words(3).map((list) => ({ text: `"${typed(list)}"`, test: inAnyLine(list) })),
  words(2).map((list) => ({
    text: `title:"${typed(list)}"`,
    test: ({ lines }) => holds(lines[0], list, true),
  })),
  fc.constantFrom(
    ...tags.map((tag) => ({
      text: `#${tag}`,
      test: (subject) => subject.tags.some((own) => own.startsWith(tag)),
    })),
    { text: 'is:pinned', test: (subject) => subject.pinned },
    { text: 'is:trashed', test: (subject) => subject.trashed },
    { text: 'created:2021', test: (subject) => subject.year === 2021 },
    { text: 'created:2021-01..', test: (subject) => subject.year >= 2021 },
  ),
);
const term = fc.tuple(condition, fc.constantFrom('', '', '-')).map(([base, sign]) => ({ ...base, sign }));
const query = fc.array(fc.array(term, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 3 });

function referenceMatches(subject, clauses) {
  const last = clauses.at(-1).at(-1);
  const meets = (one) => one.test(subject, one === last && one.mayBePrefix && !one.sign) === !one.sign;
  const isVisible = !subject.trashed || clauses.flat().some(({ text }) => text === 'is:trashed');
  return isVisible && clauses.every((clause) => clause.some(meets));
}

test('the index agrees with reading every note, as notes come and go', async () => {
  const { addAll, call, notebook } = emptyNotebook();
  const subjects = new Map();
  let found = 0;
  for (const seed of [1, 2, 3]) {
    // The latest go first, so that new notes take over their keys.
    for (const id of [...subjects.keys()].slice(-25)) {
      notebook.db.run('DELETE FROM notes WHERE id = ?', id);
      subjects.delete(id);
    }
    for (const subject of await fc.sample(note, { seed, numRuns: 40 })) {
      const [noteId] = addAll([[markdownOf(subject), { createdAt: Date.parse(`${subject.year}-06-01`) }]]);
      await call('note.update', { noteId, pinned: subject.pinned, trashed: subject.trashed });
      subjects.set(noteId, subject);
    }
    await fc.assert(
      fc.asyncProperty(query, async (clauses) => {
        const text = clauses.map((clause) => clause.map((one) => one.sign + one.text).join(' OR ')).join(' ');
        const { items, total } = await call('notes.search', { query: text, limit: 100, exact: true });
        const expected = [...subjects]
          .filter(([, subject]) => referenceMatches(subject, clauses))
          .map(([id]) => id);
        expect({ text, total, ids: items.map((hit) => hit.id).sort() }).toEqual({
          text,
          total: expected.length,
          ids: expected.sort(),
        });
        found += total;
      }),
    );
  }
  expect(found).toBeGreaterThan(1_000);
});

const syntax = fc.constantFrom(
  ...'" “ ” - -- # OR AND NEAR( ) * ^ : .. \\ \' % tag: title: has: is: edited: 2025 last week ¶ § \0 \ud800 \n 预 é'.split(
    ' ',
  ),
  ' ',
);
const anyText = fc
  .array(
    fc.oneof(
      syntax,
      syntax,
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { maxLength: 10 },
  )
  .map((parts) => parts.join(''));

test('no query throws', async () => {
  const { addAll, call } = emptyNotebook();
  addAll((await fc.sample(note, { numRuns: 20 })).map(markdownOf));
  await fc.assert(
    fc.asyncProperty(anyText, fc.boolean(), async (text, literal) => {
      const { items, total } = await call('notes.search', { query: text, literal });
      expect(items).toHaveLength(total);
    }),
    { numRuns: 1_500 },
  );
});

test('whatever a note says finds that note', async () => {
  const { call } = emptyNotebook();
  let number = 0;
  await fc.assert(
    fc.asyncProperty(anyText, async (any) => {
      const [noteId, text] = [`note${number++}`, `x ${any}`];
      await call('note.create', {
        noteId,
        doc: { type: 'doc', content: [{ type: 'paragraph', content: [{ type: 'text', text }] }] },
      });
      const { items } = await call('notes.search', { query: text, literal: true, exact: true, limit: 500 });
      expect(items.map((hit) => hit.id)).toContain(noteId);
    }),
  );
});
