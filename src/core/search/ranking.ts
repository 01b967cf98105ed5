import quickselect from 'quickselect';
import type { Query, QueryTerm } from '../../shared/query/parse';
import { tokenize } from '../../shared/text/tokenize';
import { quality, type Finder } from './finder';

// BM25's usual constants.
const SATURATION = 1.2;
const LENGTH_SHARE = 0.75;
/** A word in the title counts as this many more occurrences. */
const TITLE_COUNT = 4;
/** A note edited today gains this share of its relevance, and one edited `RECENCY_DAYS` ago half as much. */
const RECENCY_SHARE = 0.1;
const RECENCY_DAYS = 90;
/** Words that stand together in more notes than this are too common for their order to say much, or be quick to check. */
const MOST_CHECKED_FOR_ORDER = 10_000;

const DAY_MS = 86_400_000;
/** More than any relevance, so that a better kind of match always leads. */
const QUALITY_STEP = 2 ** 16;

export const rarity = (holders: number, noteCount: number) =>
  Math.log(1 + Math.max(0.5, noteCount - holders + 0.5) / (holders + 0.5));

const isSought = (term: QueryTerm) => term.phrase !== undefined && !term.negated;

/** Adds a term's part to the relevance of each note, and raises each note's best quality for the term's clause. */
function scoreTerm(
  finder: Finder,
  term: QueryTerm,
  keys: Uint32Array,
  relevance: Float64Array,
  best: Uint8Array,
) {
  if (!term.phrase) return;
  const { lengths, averageLength, noteCount } = finder.stats;
  const { counts, qualities, noteCount: holders } = finder.occurrences(term.phrase);
  const weight = rarity(holders, noteCount);
  const needed = term.kind === 'title' ? quality.inTitle : quality.found;
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position] ?? 0;
    const found = qualities[key] ?? 0;
    if ((found & needed) === 0) continue;
    const count = (counts[key] ?? 0) + (found & quality.inTitle ? TITLE_COUNT : 0);
    const damping = SATURATION * (1 - LENGTH_SHARE + (LENGTH_SHARE * (lengths[key] ?? 0)) / averageLength);
    relevance[position] = (relevance[position] ?? 0) + (weight * count) / (count + damping);
    if (found > (best[position] ?? 0)) best[position] = found;
  }
}

/** Marks the notes that hold the query's text just as it was typed: as their whole title, or side by side. */
function markExact(finder: Finder, sought: Query, keys: Uint32Array, qualities: Uint8Array): void {
  if (sought.some((clause) => clause.length > 1)) return;
  const text = sought.map(([term]) => term?.value).join(' ');
  const mark = (marked: number[], flag: number) => {
    if (marked.length === 0) return;
    const flags = finder.scratch.take(Uint8Array, finder.stats.size);
    for (const key of marked) flags[key] = flag;
    for (let position = 0; position < keys.length; position++)
      qualities[position] = (qualities[position] ?? 0) | (flags[keys[position] ?? 0] ?? 0);
  };
  mark(finder.keysTitled(text), quality.isTitle);
  if (sought.length < 2) return;
  const wholeCount = qualities.reduce((count, found) => count + Number((found & quality.whole) !== 0), 0);
  if (wholeCount > 0 && wholeCount <= MOST_CHECKED_FOR_ORDER)
    mark(finder.keysWithPhrase({ words: tokenize(text), prefix: false }, 'note_phrases'), quality.sideBySide);
}

/** A score for each of `keys`. Every match is scored, so no old note is ever passed over. */
function scoresOf(finder: Finder, query: Query, keys: Uint32Array): Float64Array {
  const sought = query.filter((clause) => clause.some(isSought));
  const scores = finder.scratch.take(Float64Array, keys.length);
  if (sought.length === 0) return scores;
  const qualities = finder.scratch.take(Uint8Array, keys.length).fill(0xff);
  for (const clause of sought) {
    const best = finder.scratch.take(Uint8Array, keys.length);
    for (const term of clause.filter(isSought)) scoreTerm(finder, term, keys, scores, best);
    for (let position = 0; position < keys.length; position++)
      qualities[position] = (qualities[position] ?? 0) & (best[position] ?? 0);
  }
  markExact(finder, sought, keys, qualities);

  // Counted from the day's end, so that the order holds from one page to the next.
  const today = Math.ceil(finder.clock.now() / DAY_MS);
  const { editedAt } = finder.stats;
  for (let position = 0; position < keys.length; position++) {
    const age = Math.max(0, today - (editedAt[keys[position] ?? 0] ?? 0) / DAY_MS);
    const recency = 1 + RECENCY_SHARE / (1 + age / RECENCY_DAYS);
    scores[position] = (qualities[position] ?? 0) * QUALITY_STEP + (scores[position] ?? 0) * recency;
  }
  return scores;
}

/** One page of the keys, best first. Only that page is sorted. */
export function rankedPage(
  finder: Finder,
  query: Query,
  keys: Uint32Array,
  { offset, limit }: { offset: number; limit: number },
): number[] {
  const end = Math.min(keys.length, offset + limit);
  if (offset >= end) return [];
  const scores = scoresOf(finder, query, keys);
  const { editedAt } = finder.stats;
  const compare = (a: number, b: number) =>
    (scores[b] ?? 0) - (scores[a] ?? 0) ||
    (editedAt[keys[b] ?? 0] ?? 0) - (editedAt[keys[a] ?? 0] ?? 0) ||
    (keys[b] ?? 0) - (keys[a] ?? 0);
  const order = finder.scratch.take(Uint32Array, keys.length);
  for (let position = 0; position < order.length; position++) order[position] = position;
  const select = (rank: number, last: number) =>
    quickselect(order as unknown as number[], rank, 0, last, compare);
  select(end - 1, keys.length - 1);
  if (offset > 0) select(offset, end - 1);
  return Array.from(order.subarray(offset, end).sort(compare), (position) => keys[position] ?? 0);
}
