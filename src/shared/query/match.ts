import type { Phrase, Query } from './parse';
import { tokenize, type Range, type Token } from './tokenize';

export interface Match extends Range {
  /** Which of the query's phrases this is. */
  phrase: number;
}

function endsWithPhrase(recent: Token[], { terms, prefix }: Phrase): boolean {
  const start = recent.length - terms.length;
  return terms.every((term, index) => {
    const found = recent[start + index]?.term;
    return prefix && index === terms.length - 1 ? found?.startsWith(term) : found === term;
  });
}

/** Where the query's phrases stand in the original text, in order. Stops after `limit` of them. */
export function findMatches(text: string, query: Query, limit = Infinity): Match[] {
  const longest = Math.max(0, ...query.map((phrase) => phrase.terms.length));
  const matches: Match[] = [];
  const recent: Token[] = [];
  for (const token of tokenize(text)) {
    if (recent.push(token) > longest) recent.shift();
    query.forEach((phrase, index) => {
      const first = recent[recent.length - phrase.terms.length];
      if (first && endsWithPhrase(recent, phrase))
        matches.push({ from: first.from, to: token.to, phrase: index });
    });
    if (matches.length >= limit) break;
  }
  return matches.sort((a, b) => a.from - b.from);
}

const NEARBY = 80;

/** The match with the most of the query close behind it: where a snippet starts, and where a result opens. */
export function bestMatch(matches: Match[]): Match | undefined {
  let best: Match | undefined;
  let mostPhrases = 0;
  matches.forEach((match, index) => {
    const nearby = matches.slice(index, index + NEARBY).filter((other) => other.to <= match.to + NEARBY);
    const phrases = new Set(nearby.map((other) => other.phrase)).size;
    if (phrases > mostPhrases) [best, mostPhrases] = [match, phrases];
  });
  return best;
}
