import type { NoteSummary } from '../../shared/notes/types';
import { GAP, termsOf } from '../../shared/text/tokenize';
import type { Database } from '../notebook/database';
import { requireNote, summariesOf } from '../notebook/note-rows';
import type { Finder } from './finder';
import { storedText } from './index-writer';
import { holderCount, holdersOf } from './postings';

const MOST_RELATED = 8;
const TERMS_TRIED = 60;
const TITLE_WEIGHT = 3;
/** Of the best score. Below this, a note shares only the odd word. */
const LEAST_SHARE = 0.3;

/** In a small notebook, counting cannot tell these from rare words. */
const functionWords = new Set(
  `about all also and any are been but can did does each for from had has have her here him his how into its just like more not
  now one only our out she some than that the their them then there these they this too was were what when where which who will
  with would you your`.split(/\s+/),
);

/** A note's most used words. A pair of letters stands for a word where no spaces part them. */
function weightedPhrases(title: string, body: string): [phrase: string, weight: number][] {
  const weights = new Map<string, number>();
  const count = (text: string, weight: number) =>
    termsOf(text).forEach((term, index, terms) => {
      const isLoneLetter = (other = GAP) => other.length === 1 && other > '\u0e00';
      const phrase =
        isLoneLetter(term) && isLoneLetter(terms[index + 1]) ? `${term} ${terms[index + 1] ?? ''}` : term;
      if (phrase.length >= 3 && !functionWords.has(phrase))
        weights.set(phrase, (weights.get(phrase) ?? 0) + weight);
    });
  count(title, TITLE_WEIGHT);
  count(body.slice(0, 20_000), 1);
  return [...weights].sort((a, b) => b[1] * b[0].length - a[1] * a[0].length).slice(0, TERMS_TRIED);
}

/** The notes that have a word or a pair of letters, unless as many as `tooCommon` do. */
function sharersOf(finder: Finder, phrase: string, tooCommon: number): number[] {
  const words = phrase.split(' ').map((term) => ({ term, spelling: undefined }));
  if (words.length === 1)
    return holderCount(finder.index, phrase) < tooCommon ? holdersOf(finder.index, phrase) : [];
  const keys = finder.keysWithPhrase({ words, prefix: false }, 'note_phrases');
  return keys.length < tooCommon ? keys : [];
}

/** Notes that share this one's rarer words. */
export function relatedNotes(notebook: Database, finder: Finder, noteId: string): NoteSummary[] {
  const { key } = requireNote(notebook, noteId);
  const { title = '', body = '' } = storedText(finder.index, key) ?? {};
  const { stats } = finder;
  const tooCommon = Math.min(1_000, Math.max(5, Math.ceil(stats.noteCount / 10)));

  const scores = new Map<number, number>();
  for (const [phrase, weight] of weightedPhrases(title, body)) {
    const holders = sharersOf(finder, phrase, tooCommon);
    const score = (1 + Math.log(weight)) * Math.log(1 + stats.noteCount / holders.length);
    for (const other of holders) {
      if (other !== key && !stats.has(other, 'trashed')) scores.set(other, (scores.get(other) ?? 0) + score);
    }
  }
  const ranked = [...scores].sort((a, b) => b[1] - a[1]).slice(0, MOST_RELATED);
  const close = ranked
    .filter(([, score]) => score >= LEAST_SHARE * (ranked[0]?.[1] ?? 0))
    .map(([other]) => other);
  return summariesOf(notebook, close).map(([, summary]) => summary);
}
