import { expect, test } from 'vitest';
import { parseMarkdown } from '../../../../src/shared/document/markdown/parse';
import { plainText } from '../../../../src/shared/document/plain-text';
import { build, expectDocument, tag } from '../../../support/documents.js';

const { doc, p, h1, ul, todo, done, highlight, code } = build;

test.each([
  [
    '# Plan\n\nsee #work/q3 and #[reading list].',
    doc(h1('Plan'), p('see ', tag('work/q3'), ' and ', tag('reading list'), '.')),
  ],
  ['C# a#b #12 #00ff7f `#code`', doc(p('C# a#b #12 #00ff7f ', code('#code')))],
  ['- [ ] buy ==oats==\n\n- [x] pay rent', doc(ul(todo(p('buy ', highlight('oats'))), done(p('pay rent'))))],
])('reads %j', (markdown, expected) => {
  expectDocument(parseMarkdown(markdown), expected);
});

test('HTML stays text', () => {
  expect(plainText(parseMarkdown('<script>alert(1)</script>'))).toBe('<script>alert(1)</script>');
});

test('nesting past the limit is refused, not dropped', () => {
  expect(plainText(parseMarkdown(`${'>'.repeat(90)} deep`))).toBe('deep');
  expect(() => parseMarkdown(`${'>'.repeat(5_000)} deep`)).toThrow(/nest at most 100 deep/);
});
