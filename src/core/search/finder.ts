import { LRUCache } from 'lru-cache';
import { titleKey } from '../../shared/document/plain-text';
import type { Phrase } from '../../shared/query/parse';
import { GAP } from '../../shared/text/tokenize';
import type { Database } from '../notebook/database';
import type { Clock } from '../ports';
import type { NoteStats } from './note-stats';
import { hasPrefixTerm, termFor } from './note-terms';
import { countOf, IN_TITLE, readWeights, UNACCENTED } from './postings';
import { Scratch } from './scratch';

/** How well a note matches, as flags. A higher one outranks all the lower ones together. */
export const quality = {
  isTitle: 64,
  inTitle: 32,
  wholeInTitle: 16,
  sideBySide: 8,
  whole: 4,
  sameSpelling: 2,
  found: 1,
};

const TITLE_QUALITIES = quality.inTitle | quality.wholeInTitle;

/** Where a phrase occurs. Both arrays go by a note's key, and zero means that the note lacks it. */
export interface Occurrences {
  counts: Uint16Array;
  qualities: Uint8Array;
  noteCount: number;
}

/** Looks terms and phrases up in the index. */
export class Finder {
  /** Each keystroke repeats the words and phrases before it. */
  private readonly recent = new LRUCache<string, Occurrences>({
    maxSize: 4 * 2 ** 20,
    sizeCalculation: ({ counts }) => 3 * counts.length,
  });

  readonly scratch = new Scratch();
  /** Throws once a newer query has made the current one pointless. */
  checkWanted = (): void => undefined;

  constructor(
    readonly index: Database,
    readonly stats: NoteStats,
    readonly clock: Clock,
  ) {
    index.defineFunction('is_wanted', () => (this.checkWanted(), 1));
  }

  /** Each note's weight for a term, or for all the terms that start with it. */
  weights(term: string, { prefix = false } = {}): Uint16Array {
    this.checkWanted();
    const first = prefix && hasPrefixTerm(term) ? termFor.prefix(term) : term;
    const last = prefix && first === term ? `${term}\u{10ffff}` : first;
    return readWeights(this.index, first, last, this.scratch.take(Uint16Array, this.stats.size));
  }

  keysTitled(title: string): number[] {
    const rows = this.index.rows<[number]>('SELECT key FROM texts WHERE title_key = ?', titleKey(title));
    return Array.from(rows, ([key]) => key);
  }

  occurrences(phrase: Phrase): Occurrences {
    const { words, prefix } = phrase;
    const id = JSON.stringify([this.stats.version, prefix, words.map((word) => word.spelling ?? word.term)]);
    const [first] = words;
    const found =
      this.recent.get(id) ??
      (first && words.length === 1 ? this.ofWord(first, prefix) : this.ofPhrase(phrase));
    this.recent.set(id, found);
    return found;
  }

  /** The keys of the notes that have the words side by side. Each term is quoted, and holds no quotation mark. */
  keysWithPhrase({ words, prefix }: Phrase, table: 'note_phrases' | 'title_phrases'): number[] {
    const row = this.index.get<{ keys: string }>(
      `SELECT json_group_array(rowid) AS keys FROM ${table} WHERE ${table} MATCH ? AND (rowid % 256 OR is_wanted())`,
      `"${words.map((word) => word.term).join(' ')}"${prefix ? '*' : ''}`,
    );
    return JSON.parse(row?.keys ?? '[]') as number[];
  }

  private none(): Occurrences {
    const { size } = this.stats;
    return { counts: new Uint16Array(size), qualities: new Uint8Array(size), noteCount: 0 };
  }

  private ofWord({ term, spelling }: Phrase['words'][number], prefix: boolean): Occurrences {
    const whole = this.weights(term);
    const any = prefix ? this.weights(term, { prefix }) : whole;
    const spelled = spelling && this.weights(termFor.spelling(spelling));
    const found = this.none();
    const { counts, qualities } = found;
    for (let key = 0; key < any.length; key++) {
      const weight = any[key] ?? 0;
      if (weight === 0) continue;
      const wholeWeight = whole[key] ?? 0;
      found.noteCount++;
      counts[key] = countOf(weight);
      qualities[key] =
        quality.found |
        (weight & IN_TITLE ? quality.inTitle : 0) |
        (wholeWeight & IN_TITLE ? quality.wholeInTitle : 0) |
        (wholeWeight ? quality.whole : 0) |
        ((spelled ? spelled[key] : wholeWeight & UNACCENTED) ? quality.sameSpelling : 0);
    }
    return found;
  }

  /** FTS5 says which notes have the phrase. It counts as often as its scarcest word, and as well as its worst. */
  private ofPhrase(phrase: Phrase): Occurrences {
    const found = this.none();
    const { counts, qualities } = found;
    const keys = this.keysWithPhrase(phrase, 'note_phrases').filter((key) => key < counts.length);
    if (keys.length === 0) return found;
    found.noteCount = keys.length;
    for (const key of keys) [counts[key], qualities[key]] = [0xffff, 0xff];
    for (const [position, word] of phrase.words.entries()) {
      if (word.term === GAP) continue;
      const part = this.occurrences({
        words: [word],
        prefix: phrase.prefix && position === phrase.words.length - 1,
      });
      for (const key of keys) {
        counts[key] = Math.min(counts[key] ?? 0, part.counts[key] ?? 0);
        qualities[key] = (qualities[key] ?? 0) & (part.qualities[key] ?? 0);
      }
    }
    const inTitle = new Set(this.keysWithPhrase(phrase, 'title_phrases'));
    for (const key of keys) if (!inTitle.has(key)) qualities[key] = (qualities[key] ?? 0) & ~TITLE_QUALITIES;
    return found;
  }
}
