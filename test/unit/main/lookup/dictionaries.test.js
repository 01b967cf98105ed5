import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { define } from '../../../../src/core/lookup/define';
import { corrections } from '../../../../src/core/lookup/spelling';
import { addDictionaries, listDictionaries } from '../../../../src/main/lookup/dictionaries/shelf';
import { dictionariesOf, wordNetFiles } from '../../../../src/main/lookup/sources';
import { dictdFiles, starDictFiles } from '../../../support/dictionaries.js';
import { writeFiles } from '../../../support/files.js';
import { temporaryFolder } from '../../../support/unit.js';

function add(folder, files) {
  const source = writeFiles(temporaryFolder(), files);
  return addDictionaries(
    folder,
    Object.keys(files).map((name) => join(source, name)),
  );
}

const meanings = async (folder, word) =>
  (await define(dictionariesOf(folder), word)).entries.flatMap(({ senses }) =>
    senses.map((sense) => sense.definition),
  );

const german = dictdFiles('German', [
  ['füller', 'x'.repeat(65_500)],
  [
    'schön',
    'schön /ʃøːn/ <adj>\nbeautiful\n      "ein schöner Tag"  - a fine day\n   Synonym: {hübsch}\n see: {Schönheit}\n',
  ],
  ['schon', 'schon\nalready\n'],
  ['straßenbahn', 'Straßenbahn <fem>\ntram\n'],
]);

test('a dictd dictionary is read, with the exact spelling preferred', async () => {
  const folder = temporaryFolder();
  await add(folder, german);
  await add(folder, german);
  expect(listDictionaries(folder)).toMatchObject([{ name: 'German', wordCount: 4 }]);
  const sense = {
    label: '/ʃøːn/ <adj>',
    definition: 'beautiful',
    examples: ['ein schöner Tag – a fine day'],
    synonyms: ['hübsch'],
    seeAlso: ['Schönheit'],
  };
  expect((await define(dictionariesOf(folder), 'Schön,')).entries).toEqual([
    { headword: 'schön', partOfSpeech: null, source: 'German', senses: [sense] },
  ]);
  expect(await meanings(folder, 'STRASSENBAHN')).toEqual(['tram']);
  expect((await define(dictionariesOf(folder), 'Straßenban')).suggestions).toEqual(['straßenbahn']);
});

test.each([
  ['plain text', 'reiger', {}, 'reiger'],
  ['64-bit offsets', 'reiger', { wideOffsets: true }, 'reiger'],
  ['HTML', '<b>rei</b>ger &amp; co<script>x</script><br>two', { types: 'h' }, 'reiger & co\ntwo'],
  [
    'PowerWord’s XML',
    '<词性><![CDATA[n.]]></词性>\n<解释项><![CDATA[苍鹭]]></解释项>',
    { types: 'k' },
    'n.\n苍鹭',
  ],
  ['WordNet’s XML', '<word>egret</word><gloss>a wader</gloss>', { types: 'n' }, 'egret\na wader'],
  ['two fields', 'rɛi\0reiger', { types: 'tm' }, '/rɛi/\nreiger'],
  ['fields that name their types', 'W\0\0\0\x02abmreiger\0', { types: '' }, 'reiger'],
])('a StarDict dictionary with %s', async (_name, article, options, expected) => {
  const folder = temporaryFolder();
  await add(
    folder,
    starDictFiles(
      'Dutch',
      [
        ['aap', 'm'],
        ['qheron', article],
      ],
      { ...options, synonyms: { qherons: 1 } },
    ),
  );
  expect(await meanings(folder, 'qheron')).toEqual([expected]);
  expect(await meanings(folder, 'qherons')).toEqual([expected]);
});

const dutch = starDictFiles('Dutch', [['aap', 'monkey']]);

test.each([
  [{ 'notes.txt': 'x' }, 'Choose all of a dictionary’s files'],
  [{ 'star.ifo': dutch['star.ifo'], 'star.dict': 'x' }, 'star.ifo needs star.idx too'],
  [{ ...dutch, 'star.ifo': 'hello' }, 'does not start as a StarDict file'],
  [{ ...dutch, 'star.idx': dutch['star.idx'].subarray(0, -2) }, 'index is cut short'],
  [{ ...dutch, 'star.dict': 'mon' }, 'articles are cut short'],
  [{ ...german, 'words.index': 'a\tA\tB\nnonsense' }, 'line 2'],
  [{ ...german, 'words.index': '' }, 'holds no words'],
  [{ ...german, 'words.dict.dz': german['words.dict.dz'].subarray(0, 60) }, 'unexpected end of file'],
])('bad files (%#) are refused with their cause, and leave nothing', async (files, cause) => {
  const folder = temporaryFolder();
  await expect(add(folder, files)).rejects.toThrow(cause);
  expect(readdirSync(folder, { recursive: true }).filter((path) => path !== 'dictionaries')).toEqual([]);
});

test('a damaged dictionary is named, and still listed so that it can be removed', async () => {
  const folder = temporaryFolder();
  const [{ id }] = await add(folder, dutch);
  writeFileSync(join(folder, 'dictionaries', `${id}.sqlite`), 'not a database');
  await expect(define(dictionariesOf(folder), 'aap')).rejects.toThrow(`The dictionary ${id} is damaged`);
  expect(listDictionaries(folder)).toMatchObject([{ id }]);
});

test.each([
  ['teh', 'the'],
  ['Definately', 'Definitely'],
  ['the', undefined],
  ['colour', undefined],
  ['London', undefined],
  ['NASA', undefined],
])('the first correction of %s is %s', async (word, correction) => {
  expect((await corrections(wordNetFiles, word))[0]).toBe(correction);
});
