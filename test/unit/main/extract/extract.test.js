import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../../scripts/commands.js';
import { claimReading, storeReading } from '../../../../src/core/notebook/attachment-texts';
import { UPLOAD_CHUNK_BYTES } from '../../../../src/shared/api/files';
import { gloss, glossJson } from '../../../support/cli.js';
import { PIXEL } from '../../../support/files.js';
import { importing, servedHost, SOON, uploadForImport } from '../../../support/importing.js';
import { pdfOf, sample } from '../../../support/transfer-files.js';
import { markedWords } from '../../../support/unit.js';

const RECEIPT = 'Receipt for marmalade\nTotal 42.50 paid in Lisbon';
const receiptNote = {
  'Trip.md': '# Trip\n\nBy train. ![](receipt.png)',
  'receipt.png': sample('receipt.png'),
};

/** A note with these files, and a way to ask for the text of each. */
async function noteWith(files) {
  const { book, notes } = await importing({
    ...files,
    'All.md': Object.keys(files)
      .map((name) => `[${name}](${name})`)
      .join(' '),
  });
  const srcOf = (name) => notes.All.doc.child(1).children.find(({ attrs }) => attrs.name === name).attrs.src;
  return { book, srcOf, textOf: (name) => book.call('attachment.text', { src: srcOf(name) }) };
}

const readFiles = ({ folder }) => glossJson(['search', 'x', '--read-files', '--data', folder]);

test('pictures, PDFs and scans are read, and a file that cannot be is marked and passed over', async () => {
  const giant = Buffer.from(PIXEL, 'base64').fill(0x40, 18, 20).fill(0x40, 22, 24);
  const expected = {
    'a.png': [sample('receipt.png'), 'done', RECEIPT],
    'text.pdf': [pdfOf(['Quince jelly', 'Page two']), 'done', 'Quince jelly\n\nPage two'],
    'scan.pdf': [
      pdfOf(['Cover', { jpeg: sample('sideways.jpg'), width: 200, height: 760, rotate: 90 }]),
      'done',
      `Cover\n\n${RECEIPT}`,
    ],
    'locked.pdf': [sample('locked.pdf'), 'encrypted'],
    'cut.pdf': [pdfOf(['Lost']).subarray(0, 60), 'damaged'],
    'cut.png': [sample('receipt.png').subarray(0, 900), 'damaged'],
    'false.jpg': ['no picture', 'damaged'],
    'giant.png': [giant, 'too-large'],
    'blank.png': [Buffer.from(PIXEL, 'base64'), 'none'],
    'table.csv': ['a,b', 'none'],
  };
  const { book, textOf } = await noteWith(
    Object.fromEntries(Object.entries(expected).map(([name, [bytes]]) => [name, bytes])),
  );
  expect(await textOf('a.png')).toEqual({ state: 'pending', text: '' });
  readFiles(book);
  for (const [name, [, state, text = '']] of Object.entries(expected))
    expect(await textOf(name), name).toEqual({ state, text });
});

test('a result says which attachment matched, unless the note’s own words do', async () => {
  const { book, notes } = await importing(receiptNote);
  expect(await book.titlesFor('marmalade')).toEqual([]);
  readFiles(book);
  const matchFor = async (query) => (await book.call('notes.search', { query })).items[0].match;
  const match = await matchFor('train "for marmalade"');
  expect([match.attachment.name, markedWords(match.snippet)]).toEqual(['receipt.png', ['for marmalade']]);
  expect(await matchFor('train')).not.toHaveProperty('attachment');
  expect(glossJson(['search', 'lisbon', '--data', book.folder]).results).toMatchObject([
    { title: 'Trip', attachment: { name: 'receipt.png' } },
  ]);
  expect(gloss(['search', 'lisbon', '--data', book.folder]).stdout).toContain(
    'In “receipt.png”: Total 42.50',
  );

  const end = notes.Trip.doc.content.size - 1;
  await book.call('note.sync', {
    noteId: notes.Trip.id,
    clientId: 'c',
    version: 0,
    steps: [{ stepType: 'replace', from: end - 1, to: end }],
  });
  expect(await book.titlesFor('marmalade')).toEqual([]);
  await book.call('note.update', { noteId: notes.Trip.id, trashed: true });
  await book.call('notes.erase', { noteIds: 'all' });
  expect(book.notebook.db.all('SELECT * FROM attachment_texts')).toEqual([]);
});

test('after a restart, reading goes on from its page, and passes over a file that keeps ending Gloss', async () => {
  const { book, srcOf, textOf } = await noteWith({
    'long.pdf': pdfOf(['One', 'Two']),
    'fatal.pdf': pdfOf(['Fatal']),
  });
  const claim = (name) =>
    claimReading(book.notebook.db, srcOf(name).slice('attachment:'.length, -'.pdf'.length));
  storeReading(book.notebook.db, claim('long.pdf'), {
    state: 'pending',
    text: 'Read before',
    pagesRead: 1,
    isRecognised: false,
  });
  for (let start = 0; start < 3; start++) claim('fatal.pdf');

  // Nothing is asked of this host, so it must find the work by itself.
  const host = await servedHost(book.folder);
  await expect.poll(() => host.eventsOf('attachment.read'), SOON).toHaveLength(1);
  expect(await textOf('long.pdf')).toEqual({ state: 'done', text: 'Read before\n\nTwo' });
  expect((await textOf('fatal.pdf')).state).toBe('damaged');
});

test('a host reads a new picture in the background, and again with a language that is added', async () => {
  const host = await servedHost();
  await host.call('import.upload', { uploadId: await uploadForImport(host, receiptNote) });
  await expect.poll(() => host.eventsOf('attachment.read'), SOON).toHaveLength(1);
  const [{ match }] = (await host.call('notes.search', { query: 'marmalade' })).items;
  expect(await host.call('attachment.text', match.attachment)).toEqual({ state: 'done', text: RECEIPT });

  async function addLanguage(name, bytes) {
    const uploadId = crypto.randomUUID();
    for (let start = 0; start < bytes.length; start += UPLOAD_CHUNK_BYTES)
      await host.call('upload.append', {
        uploadId,
        name,
        data: bytes.toString('base64', start, start + UPLOAD_CHUNK_BYTES),
      });
    return host.call('ocr.addLanguage', { uploadId });
  }
  const english = { code: 'eng', isBuiltIn: true };
  for (const name of ['deu.traineddata', 'notes.txt'])
    await expect(addLanguage(name, Buffer.from('junk'))).rejects.toThrow(`“${name}” is not a language`);
  const data = readFileSync(join(root, 'dist/extract/eng.traineddata.gz'));
  expect(await addLanguage('enm.traineddata.gz', data)).toEqual([english, { code: 'enm', isBuiltIn: false }]);
  await expect.poll(() => host.eventsOf('attachment.read'), SOON).toHaveLength(2);
  expect(await host.call('attachment.text', match.attachment)).toEqual({ state: 'done', text: RECEIPT });
  await expect(host.call('ocr.removeLanguage', { code: 'eng' })).rejects.toThrow('built in');
  expect(await host.call('ocr.removeLanguage', { code: 'enm' })).toEqual([english]);
  expect(host.eventsOf('problem')).toEqual([]);
});
