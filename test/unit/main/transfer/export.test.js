import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { storeAttachment } from '../../../../src/core/notebook/attachments';
import { insertNote } from '../../../../src/core/notebook/notes';
import { attachmentFiles } from '../../../../src/main/platform/attachment-files';
import { documentFromText } from '../../../../src/shared/document/plain-text';
import { gloss, glossJson } from '../../../support/cli.js';
import { build } from '../../../support/documents.js';
import { writeFiles } from '../../../support/files.js';
import { filesUnder } from '../../../support/transfer-files.js';
import { emptyNotebook, temporaryFolder } from '../../../support/unit.js';

test('every note and picture gets a file of its own, legal everywhere, and nothing is overwritten', async () => {
  const { folder, notebook } = emptyNotebook();
  const add = (doc, id) => insertNote(notebook, { doc, id, editedAt: 0 });
  for (const title of ['Plan', 'plan', 'CON', 'a/b', '..', '-rf', '语'.repeat(200)])
    add(documentFromText(title), title === 'a/b' ? 'slash' : undefined);
  const { src } = await storeAttachment(attachmentFiles(folder), 'x.png', [Buffer.from('picture')]);
  const { doc, p, image, chip } = build;
  add(
    doc(
      p('Album'),
      p(image({ src, alt: `my ${'n'.repeat(200)}` }), chip({ kind: 'note', label: 'a/b', target: 'slash' })),
    ),
  );

  const target = writeFiles(temporaryFolder(), { 'PLAN.md': 'mine' });
  expect(glossJson(['export', target, '--data', folder])).toEqual({ exported: 8, warnings: [] });
  expect(readdirSync(target).sort()).toEqual(
    [
      'Album.md',
      'CON_.md',
      'PLAN.md',
      'Plan 2.md',
      'Untitled.md',
      'a b.md',
      'attachments',
      'plan 3.md',
      'rf.md',
      `${'语'.repeat(33)}.md`,
    ].sort(),
  );
  const read = (path) => readFileSync(join(target, path), 'utf8');
  const [, path] = /\]\((.*\.png)\)\[\[a b\|a\/b\]\]/.exec(read('Album.md'));
  expect([read(decodeURI(path)), read('PLAN.md')]).toEqual(['picture', 'mine']);
  expect(read('rf.md')).toBe(
    '---\ncreated: 1970-01-01T00:00:00.000Z\nupdated: 1970-01-01T00:00:00.000Z\n---\n\n\\-rf\n',
  );
});

test('a page of HTML stands alone, and a note’s text stays text in it', async () => {
  const { folder, notebook } = emptyNotebook();
  const { src } = await storeAttachment(attachmentFiles(folder), 'x.png', [Buffer.from('picture')]);
  const { doc, p, image, link, verbatim, chip } = build;
  const script = '</title><script src=x>';
  const pictures = [image({ src, alt: '" onload="x' }), image({ src: 'https://example.org/spy.png' })];
  const links = [link({ href: 'javascript:x()' }, 'run'), chip({ kind: 'note', label: 'Other' })];
  insertNote(notebook, { id: 'one', doc: doc(p(script), p(verbatim(script), ...pictures, ...links)) });
  insertNote(notebook, { doc: documentFromText('Other') });

  const target = temporaryFolder();
  expect(glossJson(['export', target, '--format', 'html', '--note', 'one', '--data', folder]).exported).toBe(
    1,
  );
  const [page, ...others] = Object.values(filesUnder(target));
  expect(others).toEqual([]);
  expect(page).toContain("default-src 'none'");
  expect(page).not.toMatch(/<script|onload="| href="javascript/);
  expect(page.match(/ src="[^"]*"/g)).toEqual([` src="data:image/png;base64,${btoa('picture')}"`]);
});

test.each([
  [['--format', 'pdf'], 2, 'markdown or html'],
  [['--note', 'nope'], 1, 'no longer in this notebook'],
  [['--mirror', '--format', 'html'], 2, 'A mirror holds every note'],
])('export %j is refused with its cause', (args, status, cause) => {
  const ended = gloss(['export', temporaryFolder(), ...args, '--data', temporaryFolder()]);
  expect(ended).toMatchObject({ status, stderr: expect.stringContaining(cause) });
});
