import type { NoteSummary } from '../../shared/notes';
import { termsOf } from '../../shared/query/tokenize';
import type { Database } from './database';
import { noteColumns, requireNote, toSummary, type NoteRow } from './note-rows';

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
      const isLoneLetter = (other = '') => other.length === 1 && other > '\u0e00';
      const phrase =
        isLoneLetter(term) && isLoneLetter(terms[index + 1]) ? `${term} ${terms[index + 1] ?? ''}` : term;
      if (phrase.length >= 3 && !functionWords.has(phrase))
        weights.set(phrase, (weights.get(phrase) ?? 0) + weight);
    });
  count(title, TITLE_WEIGHT);
  count(body.slice(0, 20_000), 1);
  return [...weights].sort((a, b) => b[1] * b[0].length - a[1] * a[0].length).slice(0, TERMS_TRIED);
}

/** Notes that share this one's rarer words. A word that many notes have is never read to its end, so this stays quick. */
export function relatedNotes(db: Database, noteId: string): NoteSummary[] {
  const { key, title } = requireNote(db, noteId);
  const body = db.get<{ body: string }>('SELECT body FROM note_text WHERE note_key = ?', key)?.body ?? '';
  const total = db.number('SELECT max(key) FROM notes');
  const tooCommon = Math.min(1_000, Math.max(5, Math.ceil(total / 10)));

  const scores = new Map<number, number>();
  for (const [phrase, weight] of weightedPhrases(title, body)) {
    const sql = 'SELECT rowid FROM note_terms WHERE note_terms MATCH ? LIMIT ?';
    const holders = db.all<{ rowid: number }>(sql, `"${phrase}"`, tooCommon);
    if (holders.length === tooCommon) continue;
    const score = (1 + Math.log(weight)) * Math.log(1 + total / holders.length);
    for (const { rowid } of holders) if (rowid !== key) scores.set(rowid, (scores.get(rowid) ?? 0) + score);
  }
  const ranked = [...scores].sort((a, b) => b[1] - a[1]).slice(0, 5 * MOST_RELATED);
  return ranked
    .filter(([, score]) => score >= LEAST_SHARE * (ranked[0]?.[1] ?? 0))
    .flatMap(([other]) =>
      db.all<NoteRow>(`SELECT ${noteColumns} FROM notes WHERE key = ? AND trashed_at IS NULL`, other),
    )
    .slice(0, MOST_RELATED)
    .map(toSummary);
}
