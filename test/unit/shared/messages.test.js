import { afterEach, describe, expect, test } from 'vitest';
import { chooseLanguage, chooseLocale, languages } from '../../../src/shared/locale/languages';
import { messages, setLanguage } from '../../../src/shared/messages';
import { translation as english } from '../../../src/shared/messages/en';

const leavesOf = (tree, path = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'object' ? leavesOf(value, `${path}${key}.`) : [[path + key, value]],
  );
const shapeOf = (translation) =>
  Object.fromEntries(
    leavesOf(translation).map(([path, value]) => [path, typeof value === 'function' ? value.length : 'text']),
  );
const translationOf = async (language) =>
  (await import(`../../../src/shared/messages/${language}/index.ts`)).translation;

/** What a message says, given a number that can be recognised for each argument. */
function said(message) {
  if (typeof message !== 'function') return message;
  return JSON.stringify(message(...[71, 82, 93].slice(0, message.length)));
}

const takesPlainValues = ([path]) => !['search.indexing', 'privacy.detail', 'find.position'].includes(path);

afterEach(() => setLanguage('en'));

describe.each(languages.filter((language) => language !== 'en'))('%s', (language) => {
  test('has every key, and no other', async () => {
    expect(shapeOf(await translationOf(language))).toEqual(shapeOf(english));
  });

  test('leaves no value out, and no sentence in English', async () => {
    const own = Object.fromEntries(leavesOf(await translationOf(language)));
    const valuesIn = (text) =>
      [...new Set(text.replace(/[٠-٩]/g, (digit) => digit.charCodeAt(0) - 0x660).match(/71|82|93/g))].sort();
    for (const [path, message] of leavesOf(english).filter(takesPlainValues)) {
      const [original, translated] = [said(message), said(own[path])];
      expect(valuesIn(translated), path).toEqual(valuesIn(original));
      if (/[a-z]+ [a-z]+ [a-z]+/.test(original) && !path.startsWith('otherNames'))
        expect(translated, path).not.toBe(original);
    }
  });

  test('gives each menu its own access key', async () => {
    const keys = Object.values((await translationOf(language)).menus.accessKeys);
    expect([...new Set(keys)].join('')).toMatch(/^[A-Z]{7}$/);
  });
});

test.each([
  ['en', 2],
  ['de', 2],
  ['ja', 1],
  ['ar', 6],
])('in %s a count of notes takes %i forms', async (language, forms) => {
  await setLanguage(language);
  const written = [0, 1, 2, 3, 11, 100].map((count) =>
    messages.library.noteCount(count).replace(/[\d٠-٩]+/, '#'),
  );
  expect(new Set(written).size).toBe(forms);
});

test('a part of the translation that a view holds follows the language, there and back', async () => {
  const { common } = messages;
  await setLanguage('de');
  expect(common.cancel).toBe('Abbrechen');
  await setLanguage('en');
  expect(common.cancel).toBe('Cancel');
});

test.each([
  ['system', ['de-CH', 'en'], 'de', 'de-CH'],
  ['system', ['fr-FR', 'ja-JP'], 'ja', 'fr-FR'],
  ['system', ['fr-FR'], 'en', 'fr-FR'],
  ['en', ['de-DE', 'en-GB'], 'en', 'en-GB'],
  ['ar', ['en-US'], 'ar', 'ar'],
])('set to %s on %j, the language is %s and dates follow %s', (setting, system, language, locale) => {
  expect([chooseLanguage(setting, system), chooseLocale(setting, system)]).toEqual([language, locale]);
});
