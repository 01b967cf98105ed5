import { findMatches } from '../../shared/query/match';
import type { Query, QueryTerm } from '../../shared/query/parse';
import { slipsAllowed, slipsBetween } from '../../shared/query/spelling';
import type { Database } from '../notebook/database';
import type { Finder } from './finder';
import { isSpellable, storedText } from './index-writer';
import { searchedText } from './note-terms';
import { holderCount } from './postings';

/** A word in no more notes than this may be a typo, if a near one is far more common. */
const RARE = 2;
const FAR_MORE = 5;
const MOST_WORDS_CORRECTED = 3;
const MOST_TRIED = 4;
const SHORTEST_UNFINISHED = 5;

function wordsStarting(index: Database, start: string, shortest: number, longest: number): string[] {
  const row = index.get<{ words: string | null }>(
    `SELECT group_concat(word, ' ') AS words FROM words
     WHERE length IN (SELECT value FROM json_each(?)) AND word BETWEEN ? AND ?`,
    JSON.stringify(Array.from({ length: longest - shortest + 1 }, (_, more) => shortest + more)),
    start,
    `${start}\u{10ffff}`,
  );
  return row?.words?.split(' ') ?? [];
}

/** Words that differ only in a first letter that is wrong or missing. */
function wordsEnding(index: Database, word: string): string[] {
  const sql = 'SELECT word FROM words WHERE length = length(?) + 1 AND substr(word, 2) = ?';
  return [word, word.slice(1)].flatMap((rest) =>
    index.all<{ word: string }>(sql, rest, rest).map((row) => row.word),
  );
}

/** The notebook's words that this may be a typo of, likeliest first. */
function nearWords(index: Database, word: string, { isUnfinished = false, heldByMoreThan = 0 }): string[] {
  const allowed = slipsAllowed(word);
  const candidates = new Set([
    ...[word.charAt(0), word.charAt(1)].flatMap((start) =>
      wordsStarting(index, start, word.length - allowed, word.length + allowed),
    ),
    ...wordsEnding(index, word),
  ]);
  // Most words of three letters are one letter from many others, so there only a swap counts.
  const isNear = ({ slips }: { slips: number }) => slips < (word.length > 3 ? Infinity : 1);
  let near = Array.from(candidates, (other) => ({ other, slips: slipsBetween(word, other) })).filter(isNear);
  if (near.length === 0 && isUnfinished && word.length >= SHORTEST_UNFINISHED) {
    near = wordsStarting(index, word.slice(0, 2), word.length + 1, 30)
      .map((other) => ({ other, slips: slipsBetween(word, other.slice(0, word.length)) }))
      .filter(({ slips }) => slips <= 1);
  }
  return near
    .sort((a, b) => a.slips - b.slips)
    .slice(0, 20)
    .map((candidate) => ({ ...candidate, holders: holderCount(index, candidate.other) }))
    .filter(({ holders }) => holders > heldByMoreThan)
    .sort((a, b) => a.slips - b.slips || b.holders - a.holders)
    .map(({ other }) => other);
}

/** A folded word as some note writes it, with its accents. */
function asWritten(finder: Finder, term: string): string {
  const stored = storedText(finder.index, finder.weights(term).findIndex(Boolean));
  const text = stored ? `${stored.title}\n${searchedText(stored)}` : '';
  const [match] = findMatches(text, [{ words: [{ term, spelling: undefined }], prefix: false }], 1);
  return match ? text.slice(match.from, match.to).toLowerCase() : term;
}

export interface Correction {
  text: string;
  /** No note at all has the words that were replaced. */
  isCertain: boolean;
}

/** The typed text with near spellings in place of its doubtful words, the likeliest first. */
export function* corrections(finder: Finder, text: string, query: Query): Generator<Correction> {
  const doubts = query.flat().flatMap((term) => {
    const { kind, negated, phrase } = term;
    const word = phrase?.words.length === 1 ? phrase.words[0]?.term : undefined;
    if (kind !== 'word' || negated || !phrase || !word || !isSpellable(word)) return [];
    const holders = finder.occurrences(phrase).noteCount;
    return holders > RARE ? [] : [{ term, word, holders }];
  });
  const unknown = doubts.filter(({ holders }) => holders === 0);
  const slips = (unknown.length > 0 ? unknown : doubts)
    .slice(0, MOST_WORDS_CORRECTED)
    .map(({ term, word, holders }) => ({
      term,
      near: nearWords(finder.index, word, {
        isUnfinished: term.phrase?.prefix,
        heldByMoreThan: holders * FAR_MORE,
      }),
    }))
    .filter(({ near }) => near.length > 0);

  const replace = (typed: string, { to, value }: QueryTerm, word: string) =>
    typed.slice(0, to - value.length) + asWritten(finder, word) + typed.slice(to);
  for (let choice = 0; choice < MOST_TRIED && slips.some(({ near }) => choice < near.length); choice++) {
    yield {
      text: slips.reduceRight(
        (typed, { term, near }) => replace(typed, term, near[choice] ?? near[0] ?? ''),
        text,
      ),
      isCertain: unknown.length > 0,
    };
  }
}
