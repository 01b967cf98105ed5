import { expect, test } from 'vitest';
import { headwordIn, lookupText } from '../../../../src/shared/selection/lookup-text';

test('a selection is trimmed and put on one line', () => {
  expect(lookupText('  blue\n\the\u00adron\u200b ')).toEqual({ text: 'blue heron', wasCut: false });
  expect(lookupText(' \n ').text).toBe('');
});

test.each(['a', 'e\u0301', '👨‍👩‍👧‍👦', '🇯🇵', '東'])('a long run of %s is cut after 250 whole ones', (grapheme) => {
  expect(lookupText(grapheme.repeat(250))).toEqual({ text: grapheme.repeat(250), wasCut: false });
  expect(lookupText(grapheme.repeat(100_000))).toEqual({ text: grapheme.repeat(250), wasCut: true });
});

test.each([
  ['“geese,”', 'geese'],
  ['Ice cream', 'Ice cream'],
  ['3.14', undefined],
  ['https://example.org', undefined],
  ['one two three four five six seven', undefined],
])('the headword in %s is %s', (text, headword) => {
  expect(headwordIn(text)).toBe(headword);
});
