import { expect, test } from 'vitest';
import { parseHtml } from '../../../../src/shared/document/html/parse';
import { parseMarkdown } from '../../../../src/shared/document/markdown/parse';
import { toMarkdown } from '../../../../src/shared/document/markdown/serialize';
import { fc } from '../../../support/unit.js';

const wordItem = (level, marker, text) =>
  `<p class=MsoListParagraph style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>\n`;

test.each([
  [
    'a page',
    '<h2>A <b>b</b></h2>\n<p>one\n  <em>two </em> <a href="https://example.org">three</a><br>four</p><hr>',
    '## A b\n\none *two* [three](https://example.org)\\\nfour\n\n---',
  ],
  [
    'what is not seen',
    '<style>p{}</style><script>x()</script><p hidden>no</p><p style="display: none">no</p>yes',
    'yes',
  ],
  [
    'Word’s lists',
    `${wordItem(1, '·', 'a')}${wordItem(2, '1.', 'b')}${wordItem(2, '2.', 'c')}${wordItem(1, 'o', 'd')}<p class=MsoNormal><o:p>&nbsp;</o:p></p><p>e</p>`,
    '- a\n  1. b\n  2. c\n- d\n\ne',
  ],
  [
    'Google Docs’ wrapper',
    '<b style="font-weight:normal" id="docs-internal-guid-1"><p><span style="font-weight:400">a </span><span style="font-weight:700">b</span></p><br><p><span style="background-color:#ffff00">c</span></p></b>',
    'a **b**\n\n==c==',
  ],
  [
    'a list directly in a list',
    '<ul><li>a</li><ol start="3"><li>b</li></ol><li>c</li></ul>',
    '- a\n\n  3. b\n- c',
  ],
  ['text after a sublist', '<ul><li>a<ul><li>b</li></ul>c</li></ul>', '- a\n  - b\n\n  c'],
  [
    'raised and lowered letters',
    'x<sup>2</sup> H<span style="vertical-align:sub">2</span>O',
    'x<sup>2</sup> H<sub>2</sub>O',
  ],
  [
    'tasks',
    '<ul><li><input type="checkbox" checked> a</li><li role="checkbox" aria-checked="false"><img aria-roledescription="checkbox" src="data:,"><p>b</p></li></ul>',
    '- [x] a\n- [ ] b',
  ],
  [
    'code',
    '<pre><code class="language-js">if (a &lt; b)\n  <span>go</span>()\n</code></pre>',
    '```js\nif (a < b)\n  go()\n```',
  ],
  [
    'a table',
    '<table><tr><th>a<th align=right>b<tr><td><ul><li>c<li>d</ul><td></table>',
    '| a | b |\n| --- | --: |\n| c d |  |',
  ],
  [
    'a table for layout',
    '<table><tr><td><h1>a</h1><table><tr><td>b<td>c</table></table>',
    '# a\n\n| b | c |\n| --- | --- |',
  ],
])('reads %s', (_, html, markdown) => {
  expect(toMarkdown(parseHtml(html))).toBe(markdown);
});

test('any nesting of elements gives a valid note with all its words, in order', async () => {
  const tag = fc.constantFrom(...'p div h2 ul ol li table tr td blockquote pre b a span code'.split(' '));
  const piece = fc.oneof(
    tag.map((name) => `<${name}>`),
    tag.map((name) => `</${name}>`),
    fc.constantFrom('<br>', '<hr>', ' '),
    fc.nat(9).map(String),
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const doc = parseHtml(pieces.join(''));
      doc.check();
      expect(doc.textContent.replace(/\s/g, '')).toBe(pieces.filter((one) => /^\d$/.test(one)).join(''));
    }),
    { numRuns: 3_000 },
  );
});

test('Markdown gives raised letters back, and keeps an unclosed tag as text', () => {
  expect(parseMarkdown('x<sup>*n*</sup> <sub>').toString()).toBe(
    'doc(paragraph("x", em(sup("n")), " ", verbatim("<sub>")))',
  );
});
