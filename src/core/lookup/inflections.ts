import adjectives from 'wink-lexicon/src/wn-adjective-exceptions.js';
import nouns from 'wink-lexicon/src/wn-noun-exceptions.js';
import verbs from 'wink-lexicon/src/wn-verb-exceptions.js';
import type { PartOfSpeech } from '../../shared/api/lookup';

const irregular: Record<PartOfSpeech, Record<string, string | undefined>> = {
  noun: nouns,
  verb: verbs,
  adjective: adjectives,
  adverb: {},
};

const regularEndings: Record<PartOfSpeech, [ending: RegExp, replacement: string][]> = {
  noun: [
    [/(?<!s)s$/, ''],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/ies$/, 'y'],
    [/men$/, 'man'],
  ],
  verb: [
    [/(?<!s)s$/, ''],
    [/ie[sd]$/, 'y'],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/(?:ed|ing)$/, 'e'],
    [/(?:ed|ing)$/, ''],
    [/(.)\1(?:ed|ing)$/, '$1'],
  ],
  adjective: [
    [/(?:er|est)$/, 'e'],
    [/(?:er|est)$/, ''],
  ],
  adverb: [],
};

function baseFormsOfWord(word: string, partOfSpeech: PartOfSpeech): string[] {
  const listed = Object.hasOwn(irregular[partOfSpeech], word) ? irregular[partOfSpeech][word] : undefined;
  if (listed) return [listed];
  return regularEndings[partOfSpeech]
    .filter(([ending]) => ending.test(word))
    .map(([ending, replacement]) => word.replace(ending, replacement))
    .filter((base) => base.length > 1);
}

/**
 * What a word or phrase may be an inflection of, likeliest first. Many are not words: the dictionary decides.
 * In a phrase, any one word may be the inflected one ("looked up", "attorneys general", "ice creams").
 */
export function baseForms(words: string[], partOfSpeech: PartOfSpeech): string[][] {
  return words.flatMap((word, inflected) =>
    baseFormsOfWord(word, partOfSpeech).map((base) =>
      words.map((other, index) => (index === inflected ? base : other)),
    ),
  );
}
