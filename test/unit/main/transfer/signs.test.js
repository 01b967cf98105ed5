import { expect, test } from 'vitest';
import { storeAttachment } from '../../../../src/core/notebook/attachments';
import { insertNote } from '../../../../src/core/notebook/notes';
import { attachmentFiles } from '../../../../src/main/platform/attachment-files';
import { folderDestination } from '../../../../src/main/transfer/export/destinations';
import { exportNotes } from '../../../../src/main/transfer/export/export';
import { updateMirror } from '../../../../src/main/transfer/mirror/update';
import { mapInline } from '../../../../src/shared/document/references';
import { nodeTypes, schema } from '../../../../src/shared/document/schema';
import { writeCondition } from '../../../../src/shared/query/syntax';
import { importing, notesOf } from '../../../support/importing.js';
import { filesUnder } from '../../../support/transfer-files.js';
import { emptyNotebook, temporaryFolder } from '../../../support/unit.js';

const texts = [
  '<script>one</script><img src=x onerror="y">',
  "two'); DROP TABLE notes; --",
  'three "a" “b” NEAR(c*) ^d',
  'four &amp; & %20 100% _a_ %_',
  '-five --data',
  '#six',
  '[[seven|a]] ![b](c) `d` $e$ \\',
  '../eight: {a} ---',
  'CONIN$',
];

/** Each text is a title, a tag, a link's label, and a file's name, which has a line break too. */
async function notebookOfSigns(gap = '\n') {
  const book = emptyNotebook();
  for (const [index, text] of texts.entries()) {
    const name = `${text}${gap}.txt`;
    const file = await storeAttachment(attachmentFiles(book.folder), name, [Buffer.from(text)]);
    const lines = [
      schema.text(text),
      nodeTypes.chip.create({ label: text }),
      nodeTypes.chip.create({ kind: 'note', label: text, target: `note-${index}` }),
      nodeTypes.attachment.create({ ...file, name }),
    ];
    const doc = schema.node(
      'doc',
      null,
      lines.map((line) => nodeTypes.paragraph.create(null, line)),
    );
    insertNote(book.notebook, { id: `note-${index}`, doc, createdAt: index });
  }
  return book;
}

function contentsOf(book) {
  const notes = notesOf(book).sort((a, b) => a.createdAt - b.createdAt);
  return notes.map(({ id, doc, title, tags }) => {
    const toItself = (node) => (node.attrs.target === id ? schema.text(`link: ${node.textContent}`) : node);
    return { title, tags, doc: mapInline(doc, toItself).toJSON() };
  });
}

test('signs in a title, a tag or a query stay text in SQL and in the index', async () => {
  const { call, titlesFor } = await notebookOfSigns();
  for (const value of texts) {
    const tagged = await call('notes.list', { scope: { kind: 'tag', label: value } });
    const found = [
      tagged.items.map(({ title }) => title),
      (await call('notes.titled', { text: value, exact: true })).map(({ title }) => title),
      await titlesFor(value, { literal: true }),
    ];
    for (const kind of ['tag', 'title', 'phrase'])
      found.push(await titlesFor(writeCondition({ kind, value })));
    expect(found).toEqual(found.map(() => [value]));
  }
});

test.each([
  ['Markdown', (db, folder, path) => exportNotes(db, folder, folderDestination(path))],
  ['HTML', (db, folder, path) => exportNotes(db, folder, folderDestination(path), undefined, 'html')],
  ['the mirror', (db, folder, path) => updateMirror(db, folder, path, { isThorough: true })],
])('and through %s, whose files have legal names, and back in', async (format, write) => {
  const [first, folder] = [await notebookOfSigns(), temporaryFolder()];
  await write(first.notebook.db, first.folder, folder);
  for (const [path, content] of Object.entries(filesUnder(folder))) {
    expect(path).toMatch(/^(?:attachments\/)?(?!CONIN\$\.)[^-. ][^<>:"/\\|?*\n]*\.(?:md|html|txt)$/);
    if (!path.endsWith('.txt')) expect(content).not.toMatch(/(?<!\\)<(?:script|img)/);
  }
  const { book, report } = await importing({}, { folder });
  expect(report).toMatchObject({ skipped: [], warnings: [] });
  // In a page, a line break within text is a space.
  expect(contentsOf(book)).toEqual(contentsOf(format === 'HTML' ? await notebookOfSigns(' ') : first));
});
