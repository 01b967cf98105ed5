import { expect, test } from 'vitest';
import { calendarFile } from '../../../../src/shared/calendar/ics';
import {
  customActionUrl,
  patternProblem,
  templateProblem,
} from '../../../../src/shared/selection/custom-action';
import { detect } from '../../../../src/shared/selection/detectors';
import { personalKindIn } from '../../../../src/shared/selection/personal';
import { fc } from '../../../support/unit.js';

const wednesday = new Date(2031, 2, 5, 12);
const found = (text, locale = 'en-US') => JSON.parse(JSON.stringify(detect(text, wednesday, locale)));

test.each([
  ['2 + 3 × 4', '14'],
  ['(2+3)*4 =', '20'],
  ['0.1 + 0.2', '0.3'],
  ['-2^2 + 2^3^2', '508'],
  ['1,200 / 8', '150'],
  ['10 - 12', '-2'],
  ['80 + 25%', '100'],
  ['15% of 80', '12'],
  ['$4.50 x 3', '$13.50'],
  ['12\n30\n-2', '40'],
  ['5 km in miles', '3.107 miles'],
  ['12 in to cm', '30.48 cm'],
  ['72°F', '22.22 °C'],
  ['-40 °C', '-40 °F'],
  ['2 GB in KB', '2000000 KB'],
])('%j is %s', (text, answer) => {
  expect(found(text)).toEqual({ answer });
});

test.each([
  '42',
  '10-12',
  '1 / 0',
  '2 +',
  '(1 + 2',
  '$1 + €2',
  '5 km in kg',
  '5 cats',
  '3 constructor',
  '0x10',
  'process.exit',
])('%j has no answer', (text) => expect(found(text).answer).toBeUndefined());

test.each([
  ['tomorrow', 'en-US', { start: '2031-03-06' }],
  ['Friday 3-4pm', 'en-US', { start: '2031-03-07T15:00', end: '2031-03-07T16:00' }],
  ['2031-04-09', 'en-US', { start: '2031-04-09' }],
  ['4/9/2031', 'en-US', { start: '2031-04-09' }],
  ['4/9/2031', 'en-GB', { start: '2031-09-04' }],
  ['2 Jan', 'en-US', { start: '2032-01-02' }],
  ['5pm', 'en-US', { start: '2031-03-05T17:00' }],
  ['morgen um 9 Uhr', 'de-DE', { start: '2031-03-06T09:00' }],
])('%j in %s is a date', (text, locale, date) => {
  expect(found(text, locale)).toEqual({ date: { ...date, text } });
});

test.each([
  ['+44 20 7946 0958', { phone: '+442079460958' }],
  ['415-555-2671', { phone: '+14155552671' }],
  ['(see 10.1002/(SICI)1096-8628).', { doi: '10.1002/(SICI)1096-8628' }],
  ['(doi:10.1038/nphys1170).', { doi: '10.1038/nphys1170' }],
  ['ISBN 0-8044-2957-x', { isbn: '080442957X' }],
  ['9780306406157', { isbn: '9780306406157' }],
  ['user_id', { isCode: true }],
  ['git commit -m fix', { isCode: true }],
  ['if (a) {\n  b();\n}', { isCode: true }],
])('%j is %o', (text, expected) => {
  expect(found(text)).toEqual(expected);
});

test.each([
  '9780306406158',
  'now',
  'the sun',
  'a second',
  'it may rain',
  'iPhone',
  'the file(s) (all)',
  '3.14',
  'INV-2041',
])('%j is only text', (text) => expect(found(text)).toEqual({}));

test('no text makes a detector throw', async () => {
  const piece = fc.oneof(
    fc.constantFrom(...'12()+-*/^%=.,:$°@ \n', ' km ', ' in ', 'May ', '10.1000/'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect(found(pieces.join('')).answer ?? '').not.toMatch(/NaN|Infinity/);
      personalKindIn(pieces.join(''));
    }),
  );
});

test.each([
  ['write to ana@example.org', 'email'],
  ['call +49 30 901820', 'phone'],
  ['５５５-０１４２', 'phone'],
  ['078-05-1120', 'ssn'],
  ['12 4111-1111-1111-1111 09', 'card'],
  ['DE89 3704 0044 0532 0130 00 please', 'iban'],
  [`sk-${'proj'.repeat(6)}`, 'key'],
  ['password: hunter22', 'key'],
  ['9f86d081884c7d659a2feaa0c55ad015', 'key'],
  ['blue heron', undefined],
  ['from 1939-1945, on 2031-03-05', undefined],
  ['pi is 3.14159265', undefined],
  ['internationalisationTestHelper2', undefined],
])('%j looks like: %s', (text, kind) => {
  expect(personalKindIn(text)).toBe(kind);
});

test('a custom action escapes the text, whatever it holds', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const url = new URL(
        customActionUrl({ template: 'https://example.org/?q={text}&n=1', pattern: '' }, `{text}${text}`),
      );
      expect([...url.searchParams]).toEqual([
        ['q', `{text}${text}`],
        ['n', '1'],
      ]);
    }),
  );
});

test('a pattern that would backtrack for ever gets its answer, and an enormous one is refused', () => {
  const action = { template: 'https://example.org/{text}', pattern: '^(a+)+$' };
  expect(customActionUrl(action, `${'a'.repeat(249)}!`)).toBeUndefined();
  expect(customActionUrl(action, 'aa')).toBe('https://example.org/aa');
  expect(patternProblem('(.*){900}')).toContain('repeats too much');
  expect(patternProblem('(a)\\1')).toContain('cannot be used');
});

test.each([
  ['https://example.org/', 'Put {text}'],
  ['https://example.org/{2}', '{2} is not'],
  ['file:///{text}', 'cannot open'],
  ['{text}', 'cannot open'],
  ['{text}://x', 'cannot open'],
])('the template %s is refused', (template, problem) => {
  expect(templateProblem(template, '(a)')).toContain(problem);
});

test('an event’s title cannot add lines to its file, and a day ends on the next', () => {
  const file = calendarFile({ title: 'a\r\nEND:VEVENT', start: '2031-12-31' });
  expect(file.match(/^END:VEVENT/gm)).toHaveLength(1);
  expect(file).toContain('DTSTART;VALUE=DATE:20311231\r\nDTEND;VALUE=DATE:20320101');
});
