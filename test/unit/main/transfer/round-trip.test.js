import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import spec from 'commonmark-spec';
import { expect, test } from 'vitest';
import { storeAttachment } from '../../../../src/core/notebook/attachments';
import { insertNote } from '../../../../src/core/notebook/notes';
import { attachmentFiles } from '../../../../src/main/platform/attachment-files';
import { folderDestination, zipDestination } from '../../../../src/main/transfer/export/destinations';
import { exportNotes } from '../../../../src/main/transfer/export/export';
import { importPaths } from '../../../../src/main/transfer/import/import';
import { parseMarkdown } from '../../../../src/shared/document/markdown/parse';
import { plainText } from '../../../../src/shared/document/plain-text';
import { mapInline } from '../../../../src/shared/document/references';
import { nodeTypes } from '../../../../src/shared/document/schema';
import { arbitraryDocument, arbitraryLabel } from '../../../support/arbitrary-notes.js';
import { build } from '../../../support/documents.js';
import { importing, notesOf } from '../../../support/importing.js';
import { emptyNotebook, fc, temporaryFolder } from '../../../support/unit.js';

async function outAndIn({ notebook, folder }, { asZip = false, format } = {}) {
  const path = join(temporaryFolder(), asZip ? 'out.zip' : 'out');
  await exportNotes(
    notebook.db,
    folder,
    (asZip ? zipDestination : folderDestination)(path),
    undefined,
    format,
  );
  const book = emptyNotebook();
  return { book, path, report: await importPaths(book.notebook, [path]) };
}

/** Ids differ between notebooks, so here a note goes by the time when it was made. */
function contentsOf(book) {
  const notes = notesOf(book).sort((a, b) => a.createdAt - b.createdAt);
  const byTime = (node) => {
    const linked = notes.find(({ id }) => id === node.attrs.target);
    return linked
      ? node.type.create({ ...node.attrs, target: `made at ${linked.createdAt}` }, null, node.marks)
      : node;
  };
  return notes.map((note) => ({ ...note, id: undefined, doc: mapInline(note.doc, byTime).toJSON() }));
}

const NOTES = 4;

test('export then import gives the same notes, with their chips, links, files, dates and pins', async () => {
  const files = [
    ['a.png', 'one'],
    ['b.png', 'two'],
    ['c.txt', 'three'],
    ['d.md', '# four'],
    ['e.zip', 'five'],
  ];
  const store = (folder) =>
    Promise.all(
      files.map(([name, text]) => storeAttachment(attachmentFiles(folder), name, [Buffer.from(text)])),
    );
  const stored = await store(temporaryFolder());
  const references = fc.oneof(
    fc
      .tuple(arbitraryLabel, fc.nat(NOTES - 1))
      .map(([label, index]) => nodeTypes.chip.create({ kind: 'note', label, target: `note-${index}` })),
    fc
      .tuple(arbitraryLabel, fc.nat(1))
      .map(([alt, index]) => nodeTypes.image.create({ src: stored[index].src, alt })),
    fc
      .tuple(arbitraryLabel, fc.nat(4))
      .map(([stem, index]) =>
        nodeTypes.attachment.create({ ...stored[index], name: stem + files[index][0] }),
      ),
  );
  const note = fc.record({
    doc: arbitraryDocument(references),
    editedAt: fc.integer({ min: -1e12, max: 4e12 }),
    pinned: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(note, { minLength: NOTES, maxLength: NOTES }),
      fc.boolean(),
      async (notes, asZip) => {
        const first = emptyNotebook();
        await store(first.folder);
        notes.forEach((one, index) =>
          insertNote(first.notebook, { ...one, id: `note-${index}`, createdAt: index }),
        );
        const { book, report } = await outAndIn(first, { asZip });
        expect(report).toMatchObject({ skipped: [], warnings: [] });
        expect(contentsOf(book)).toEqual(contentsOf(first));
        for (const opened of [first, book]) opened.close();
      },
    ),
    { numRuns: 60 },
  );
});

test('marks, a no-break space and a hard break, out and in twice, are the same text with one title', async () => {
  const { doc, p, strong, em, br } = build;
  const first = emptyNotebook();
  insertNote(first.notebook, {
    doc: doc(p(strong('red'), ' ', em('fox'), '\u00a0a/b', br(), 'runs\u00a0')),
  });
  const twice = await outAndIn((await outAndIn(first)).book);
  expect(contentsOf(twice.book)).toEqual(contentsOf(first));
});

test('a web link over an attachment or a link to a note comes back, and stays text in its comment', async () => {
  const { doc, p, link, chip } = build;
  const first = emptyNotebook();
  const file = nodeTypes.attachment.create({
    ...(await storeAttachment(attachmentFiles(first.folder), 'a.txt', [Buffer.from('a')])),
    name: 'a.txt',
  });
  const over = { href: 'https://example.org/?a=1&amp;b="-->|`', title: 'one\n"two" \\*' };
  const content = doc(
    p('Links'),
    p(link(over, 'see ', file, chip({ kind: 'note', label: 'me', target: 'me' }), '!')),
  );
  insertNote(first.notebook, { id: 'me', doc: content });
  expect(contentsOf((await outAndIn(first)).book)).toEqual(contentsOf(first));
});

test('front matter keeps its other keys, and nothing that the note has not taken', async () => {
  const source = 'title: &t Tea\nalso: *t\nrating: 5\ntags: [a]\ncreated: last spring\nsteps:\n  - boil';
  const { path } = await outAndIn(
    (await importing({ 'x.md': `---\n${source}\nupdated: 2020-01-01T00:00:00Z\n---\nText` })).book,
  );
  expect(readFileSync(join(path, 'Tea.md'), 'utf8')).toBe(
    '---\nalso: Tea\nrating: 5\ncreated: 2020-01-01T00:00:00.000Z\nsteps:\n  - boil\nupdated: 2020-01-01T00:00:00.000Z\n' +
      'created-as-written: last spring\n---\n\n# Tea\n\nText\n\n#a\n',
  );
});

test('every example of CommonMark goes through files, in and out and in, with all that the parser keeps', async () => {
  const sources = spec.tests.map(({ markdown, number }) => [`${number}.md`, markdown.replaceAll('→', '\t')]);
  const { book, report } = await importing(Object.fromEntries(sources));
  expect(report).toMatchObject({ imported: sources.length, skipped: [] });
  const textsOf = (opened) => notesOf(opened).map(({ doc }) => plainText(doc));
  const texts = textsOf(book);
  expect(
    sources.filter(([, source], index) => !texts[index].endsWith(plainText(parseMarkdown(source)))),
  ).toEqual([]);
  expect(textsOf((await outAndIn(book)).book).sort()).toEqual(texts.sort());
});

test('pages of HTML come back with their words, structure, links, files, dates and pins', async () => {
  const { book } = await importing({
    'a.md':
      '---\ncreated: 2020-01-01\npinned: true\n---\n# A \\<b>\n\n- [x] **b** [[b]] #tag\n\n![dot](d.png) [t.csv](t.csv)\n\n| a |b|\n|-|-:|\n|1|2|',
    'b.md': '# B\n\n> @[May](2031-05-01)\n\n```js\nlet a;\n```',
    'd.png': 'PNG',
    't.csv': 'Text',
  });
  expect(contentsOf((await outAndIn(book, { format: 'html' })).book)).toEqual(contentsOf(book));
});
