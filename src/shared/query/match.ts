import { tokenize, type Range, type Token } from '../text/tokenize';
import type { Phrase } from './parse';

export interface Match extends Range {
  /** Which of the phrases this is. */
  phrase: number;
}

function standsAt(tokens: Token[], start: number, { words, prefix }: Phrase): boolean {
  return words.every(({ term }, index) => {
    const found = tokens[start + index]?.term;
    return prefix && index === words.length - 1 ? found?.startsWith(term) : found === term;
  });
}

const changesWhenFolded = /[^\0-\x7f\p{P}\p{Z}]/u;

/** A quick test that spares most lines of a long note from being split into words. */
function mayHoldAny(line: string, phrases: Phrase[]): boolean {
  const lowerCase = line.toLowerCase();
  return (
    phrases.some(({ words }) => words.every(({ term }) => lowerCase.includes(term))) ||
    changesWhenFolded.test(line) ||
    line.includes('＃')
  );
}

/** Where phrases stand in the original text, in order. None spans two lines. Stops after about `limit` of them. */
export function findMatches(text: string, phrases: Phrase[], limit = Infinity): Match[] {
  const matches: Match[] = [];
  for (const { 0: line, index: lineStart } of phrases.length > 0 ? text.matchAll(/[^\n]+/g) : []) {
    const tokens = mayHoldAny(line, phrases) ? tokenize(line) : [];
    for (const [start, first] of tokens.entries()) {
      phrases.forEach((phrase, index) => {
        const last = tokens[start + phrase.words.length - 1];
        if (last && phrase.words.length > 0 && standsAt(tokens, start, phrase))
          matches.push({ from: lineStart + first.from, to: lineStart + last.to, phrase: index });
      });
      if (matches.length >= limit) return matches;
    }
  }
  return matches;
}

const NEARBY = 80;

/** The match with the most of the query close behind it: where a snippet starts, and where a result opens. */
export function bestMatch(matches: Match[]): Match | undefined {
  const phrasesFound = new Set(matches.map((match) => match.phrase)).size;
  let best: Match | undefined;
  let mostPhrases = 0;
  for (const [index, match] of matches.entries()) {
    const nearby = matches.slice(index, index + NEARBY).filter((other) => other.to <= match.to + NEARBY);
    const phrases = new Set(nearby.map((other) => other.phrase)).size;
    if (phrases > mostPhrases) [best, mostPhrases] = [match, phrases];
    if (mostPhrases === phrasesFound) break;
  }
  return best;
}
