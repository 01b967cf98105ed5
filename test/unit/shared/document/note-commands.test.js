import { EditorState, NodeSelection, TextSelection } from 'prosemirror-state';
import { Transform } from 'prosemirror-transform';
import { expect, test } from 'vitest';
import { blockStyles } from '../../../../src/shared/document/commands/blocks';
import { chipToText, makeTagChip } from '../../../../src/shared/document/commands/chips';
import { renameTag, setTag, setTitle } from '../../../../src/shared/document/commands/notes';
import * as text from '../../../../src/shared/document/commands/text';
import { parseMarkdown } from '../../../../src/shared/document/markdown/parse';
import { toMarkdown } from '../../../../src/shared/document/markdown/serialize';
import { afterCommand, build, stateOf } from '../../../support/documents.js';
import { fc } from '../../../support/unit.js';

const { doc, p } = build;

const mixed = `# Title **bold**

One #tag, [a *link*](https://example.org/a), \`code\` and [[Other]] on @[Friday](2031-03-07)\\
next ==line== ~~gone~~ 明天去#[北京]开会

- [x] done
  - nested

3. third

> quoted

\`\`\`js
let a = 1;
\`\`\`

| a | b |
| :-: | --- |
| c \\| d | ![alt](x.png) |

---`;

test('Markdown comes out as it went in', () => {
  expect(toMarkdown(parseMarkdown(mixed))).toBe(mixed);
});

test('text that looks like markup stays text', () => {
  const plain = doc(p('#tag ==a== [[b]] *c* &amp; <https://d.example>'));
  expect(parseMarkdown(toMarkdown(plain)).textContent).toBe(plain.textContent);
});

test('for any selection, each command’s dry run agrees with its real one, which leaves a valid note', async () => {
  const start = parseMarkdown(mixed);
  const position = fc.integer({ min: 0, max: start.content.size });
  const commands = [
    makeTagChip,
    chipToText,
    text.formatAsCode,
    text.removeLink,
    text.insertAnswer('4'),
    text.replaceSelection('word'),
    ...[blockStyles.heading(2), blockStyles.codeBlock, blockStyles.bulletList, blockStyles.quote].map(
      (style) => style.toggle,
    ),
  ];
  await fc.assert(
    fc.property(position, fc.oneof(position, fc.constant('node')), (from, to) => {
      const node = start.nodeAt(from);
      const selection =
        to === 'node' && node && NodeSelection.isSelectable(node)
          ? NodeSelection.create(start, from)
          : TextSelection.between(start.resolve(from), start.resolve(to === 'node' ? from : to));
      for (const command of commands)
        afterCommand(EditorState.create({ doc: start, selection }), command)?.doc.check();
      const copy = text.selectionAsDocument(selection);
      copy.check();
      expect(copy.textContent).toBe(start.textBetween(selection.from, selection.to));
    }),
    { numRuns: 600 },
  );
});

test.each([
  ['<a>2+2<b>', '2+2 = 4'],
  ['<a>2+2 <b>so', '2+2 = 4 so'],
  ['<a>2+2 =<b>', '2+2 = 4'],
  ['<a>2+2<b> = ', '2+2 = 4'],
])('the answer to %s', (before, after) => {
  expect(afterCommand(stateOf(doc(p(before))), text.insertAnswer('4')).doc.textContent).toBe(after);
});

const addTag = (transform, label) => setTag(transform, label, true);
const removeTag = (transform, label) => setTag(transform, label, false);

test.each([
  [setTitle, '# **Old**\n\nbody', '# **x**\n\nbody'],
  [setTitle, '- old\\\n  body', '- x\\\n  body'],
  [setTitle, '![](a.png)\n\nOld', '![](a.png)\n\nx'],
  [setTitle, '![](a.png)', '# x\n\n![](a.png)'],
  [setTitle, 'Old ![map](a.png)', 'x\\\n![map](a.png)'],
  [setTitle, '---', '# x\n\n---'],
  [addTag, '# T', '# T\n\n#x'],
  [addTag, '# T\n\n#a', '# T\n\n#a #x'],
  [removeTag, '# T\n\n#a #X #b', '# T\n\n#a #b'],
  [removeTag, '# T\n\nsee #x here\n\n#x', '# T\n\nsee x here'],
])('%o on %j', (edit, before, after) => {
  const transform = new Transform(parseMarkdown(before));
  edit(transform, 'x');
  expect(toMarkdown(transform.doc)).toBe(after);
});

test.each([
  ['a', 'b', 'see #A and #a/x, not #ab\n\n#a/x #c', 'see #b and #b/x, not #ab\n\n#b/x #c'],
  ['a/x', 'y', 'T\n\n#a #a/x/z', 'T\n\n#a #y/z'],
  ['a', 'c', 'in #a and #c\n\n#a #c #d', 'in #c and #c\n\n#c #d'],
  ['a', null, 'see #a/x\n\n#a #d', 'see a/x\n\n#d'],
])('renaming the tag %s to %s', (from, to, before, after) => {
  const transform = new Transform(parseMarkdown(before));
  renameTag(transform, from, to);
  expect(toMarkdown(transform.doc)).toBe(after);
});
