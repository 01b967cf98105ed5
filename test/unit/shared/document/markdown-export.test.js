import spec from 'commonmark-spec';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { parseMarkdown } from '../../../../src/shared/document/markdown/parse';
import { toMarkdown } from '../../../../src/shared/document/markdown/serialize';
import { plainText } from '../../../../src/shared/document/plain-text';
import { nodeTypes } from '../../../../src/shared/document/schema';
import { arbitraryDocument, arbitraryLabel } from '../../../support/arbitrary-notes.js';
import { build, expectDocument, tag } from '../../../support/documents.js';
import { fc } from '../../../support/unit.js';

const { doc, p, ul, ol, li, br, strong, verbatim, paragraph } = build;
const exported = (note) => toMarkdown(note, { exact: true });

test('any note reads back as it was', async () => {
  const references = fc.oneof(
    arbitraryLabel.map((label) => nodeTypes.chip.create({ kind: 'note', label })),
    arbitraryLabel.map((name) => nodeTypes.attachment.create({ name, src: `attachment:${'a'.repeat(64)}` })),
  );
  await fc.assert(
    fc.property(arbitraryDocument(references), (note) => {
      const markdown = exported(note);
      expect(parseMarkdown(markdown).toJSON(), markdown).toEqual(note.toJSON());
    }),
    { numRuns: Number(process.env.RUNS ?? 500) },
  );
});

test.each([
  ['maths', 'So $a_1 * b_2 < \\frac{c}{d}$ and $$x^*$$, for $5 or $6.'],
  ['a block of maths', '$$\n\\sum_{i=1}^n a_i \\\\\n\n  - b *c*\n$$'],
  [
    'footnotes',
    'Said[^1] twice^[in *short*].\n\n[^1]: At *length*,\n    and more.\n[^b]: https://example.org',
  ],
  ['a callout', '> [!warning]- Mind **this**\n> Its text.\n>\n> - a list'],
  [
    'HTML',
    '<details>\n  <summary>a_b *c*</summary>\n</details>\n\nPress <kbd class="k">Esc</kbd> <!-- soon -->',
  ],
  ['HTML in a list', '- one\n\n  <div>\n  *two*\n  </div>'],
  ['a definition that no link uses', '[spare]: https://example.org "Kept"'],
  ['a tag after a break', 'one\\\n#tag two'],
  ['a nested list that starts at 3', '- one\n\n  3. three\n  4. four'],
  ['two lists in a row', '- one\n\n+ two'],
  ['an address', 'At <https://example.org/a_b>.'],
])('%s is exported as it came', (_, markdown) => {
  expect(exported(parseMarkdown(markdown))).toBe(markdown);
});

test.each([
  ['typed HTML and maths stay text', doc(p('<u id=a>$x$</u>')), '\\<u id=a>\\$x\\$\\</u>'],
  ['HTML that an edit has left open', doc(p(verbatim('<!-- a')), p('b')), '\\<!-- a\n\nb'],
  ['direction', doc(paragraph({ dir: 'rtl' }, 'abc')), 'abc <!--gloss dir=rtl-->'],
  ['bold that signs cannot mark', doc(p(strong('好。'), '是')), '<strong>好。</strong>是'],
  [
    'a break in a list',
    doc(ul(li(p('a', br(), tag('b')), ol({ order: 1 }, li(p('c')))))),
    '- a\\\n  #b\n  1. c',
  ],
])('%s', (_, note, markdown) => {
  expect(exported(note)).toBe(markdown);
});

test('a link to a stored file is that file', () => {
  const src = `attachment:${'a'.repeat(64)}.pdf`;
  expectDocument(parseMarkdown(`[a.pdf](${src})`), doc(p(build.attachment({ src, name: 'a.pdf' }))));
});

const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

test('every example of CommonMark keeps its words, in their order, through import and export', () => {
  const losses = spec.tests.flatMap(({ markdown, html, number }) => {
    const note = parseMarkdown(markdown.replaceAll('→', '\t'));
    const again = parseMarkdown(exported(note));
    const text = plainText(again);
    let position = 0;
    const lost = wordsOf(DomUtils.textContent(parseDocument(html))).filter((word) => {
      // Tags that are kept as text may stand within a word.
      for (const letter of word) if ((position = text.indexOf(letter, position) + 1) === 0) return true;
      return false;
    });
    return lost.length > 0 || text !== plainText(note)
      ? [{ number, lost, text, before: plainText(note) }]
      : [];
  });
  expect(spec.tests.length).toBeGreaterThan(600);
  expect(losses).toEqual([]);
});
