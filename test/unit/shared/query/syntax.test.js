import { expect, test } from 'vitest';
import { toMoment } from '../../../../src/shared/calendar/moment';
import { parsePeriod } from '../../../../src/shared/query/periods';
import { refinements, syntaxCompletions, tokenFor } from '../../../../src/shared/query/suggestions';
import { readConditions, writeCondition } from '../../../../src/shared/query/syntax';
import { describeQuery, splitQuery } from '../../../../src/shared/query/tokens';
import { fc } from '../../../support/unit.js';

test.each([
  ['today', '2026-03-04', '2026-03-04'],
  ['Yesterday', '2026-03-03', '2026-03-03'],
  ['this week', '2026-03-02', '2026-03-08'],
  ['last-week', '2026-02-23', '2026-03-01'],
  ['past week', '2026-02-26', '2026-03-04'],
  ['last 30 days', '2026-02-03', '2026-03-04'],
  ['last month', '2026-02-01', '2026-02-28'],
  ['last year', '2025-01-01', '2025-12-31'],
  ['2024-02', '2024-02-01', '2024-02-29'],
  ['december', '2025-12-01', '2025-12-31'],
  ['mar 2020', '2020-03-01', '2020-03-31'],
  ['2024..2025-03-09', '2024-01-01', '2025-03-09'],
])('on Wednesday 4 March 2026, %s runs from %s to %s', (text, first, last) => {
  const { start, end } = parsePeriod(text, new Date(2026, 2, 4, 15));
  expect([
    toMoment(new Date(start), { withTime: true }),
    toMoment(new Date(end - 1), { withTime: true }),
  ]).toEqual([`${first}T00:00`, `${last}T23:59`]);
});

test.each(['2025-13', '2025-02-30', '..', '2024..2025..2026', 'soon', ''])('%j is no period', (text) => {
  expect(parsePeriod(text)).toBeUndefined();
});

test.each([
  ['tag:x -#y OR is:deleted', '#x Not #y or In the Trash'],
  ['edited:last week tea', 'Edited last week tea'],
  ['tag:"ice ""cream""" title:“a b”', '#ice "cream" Title: a b'],
  ['a - b --c x-"y"', 'a b --c x- “y”'],
  ['edited:soon has: #00ff7f', 'edited:soon has: #00ff7f'],
])('%s reads as %s', (query, described) => {
  expect(describeQuery(query)).toBe(described);
});

test('any tag or title survives being written as a token and read again', async () => {
  const value = fc.string({ unit: fc.constantFrom(...'a1 "“”#-:，\\é预') }).map((text) => `x${text}`.trim());
  const condition = fc.record(
    { kind: fc.constantFrom('tag', 'title'), value, negated: fc.boolean() },
    { noNullPrototype: true },
  );
  await fc.assert(
    fc.property(condition, (written) => {
      const source = writeCondition(written);
      expect(readConditions(source)).toMatchObject([written]);
      expect(splitQuery(`${source} more`)).toEqual({ tokens: [source], text: 'more' });
    }),
  );
});

const tags = [
  { label: 'travel', count: 1 },
  { label: 'work/trains', count: 5 },
];
const offered = (suggestions) =>
  suggestions.map(({ condition, from }) => `${from} ${writeCondition(condition)}`);

test.each([
  ['x -#tra', ['2 -#travel', '2 -#work/trains']],
  ['has:i', ['0 has:image']],
  ['edited:last w', ['0 edited:"last week"']],
  ['C#', []],
])('%s is completed as %j', (text, expected) => {
  expect(offered(syntaxCompletions(text, tags))).toEqual(expected);
});

test.each([
  ['trav', ['0 #travel', '0 title:trav']],
  ['pin', ['0 is:pinned', '0 title:pin']],
  ['tea 2025-03', ['4 edited:2025-03', '4 created:2025-03', '0 title:"tea 2025-03"', '0 "tea 2025-03"']],
  ['-trav', []],
])('%s might be meant as %j', (text, expected) => {
  expect(offered(refinements(text, tags))).toEqual(expected);
});

test.each([
  ['Travel', '#Travel'],
  ['green tea ', '"green tea"'],
  ['last week', 'edited:"last week"'],
  ['-has:link', '-has:link'],
])('Make Chip turns %j into %s', (text, token) => {
  expect(writeCondition(tokenFor(text, tags))).toBe(token);
});
