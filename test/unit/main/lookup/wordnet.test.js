import { expect, test } from 'vitest';
import { defineInWordNet, wordNetNotice } from '../../../../src/core/lookup/wordnet';
import { wordNetFiles } from '../../../../src/main/lookup/sources';

test.each([
  ['geese,', 'goose'],
  ['ran', 'run'],
  ['Ice cream', 'ice cream'],
  ['ice creams', 'ice cream'],
  ['looked up', 'look up'],
  ['studies', 'study'],
  ['stopped', 'stop'],
  ['happiest', 'happy'],
  ['café', 'cafe'],
  ['heron’s', 'heron'],
  ['constructor', 'constructor'],
  ['paris', 'Paris'],
  ['zymurgy', 'zymurgy'],
])('%s is defined as %s', (text, headword) => {
  expect(defineInWordNet(wordNetFiles, text)[0].headword).toBe(headword);
});

test('an entry has its part of speech, senses, examples and synonyms', () => {
  const entries = defineInWordNet(wordNetFiles, 'run');
  expect(entries.map((entry) => entry.partOfSpeech).sort()).toEqual(['noun', 'verb']);
  const senses = entries.flatMap((entry) => entry.senses);
  expect(senses.length).toBeGreaterThan(50);
  expect(senses.find((sense) => sense.definition.startsWith('move fast')).examples).toContain(
    'The children ran to the store',
  );
  expect(senses.flatMap((sense) => sense.synonyms)).toContain('head for the hills');
});

test.each(['', 'qzxv', '../../etc/passwd', '東京', '1'])('%j has no entry', (text) => {
  expect(defineInWordNet(wordNetFiles, text)).toEqual([]);
});

test('the notice is that of the version shipped', () => {
  expect(wordNetNotice(wordNetFiles)).toMatch(
    /^This software.*WordNet 3\.1 Copyright 2011 by Princeton.*preserve same\.$/s,
  );
});
