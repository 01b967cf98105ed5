import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { Database } from '../../../core/notebook/database';
import type { DictionaryEntry, Sense } from '../../../shared/api/lookup';
import { messages } from '../../../shared/messages';
import { connect } from '../../platform/sqlite';
import { decodeDictd, dictdSense } from './dictd';
import { unpacked, type DictionarySource, type IndexedWord } from './source';
import { starDictText } from './stardict';

const BLOCK_BYTES = 65_536;
const MOST_ARTICLES = 40;
const LONGEST_ARTICLE_BYTES = 200_000;

const tables = `
  CREATE TABLE about (name TEXT NOT NULL, layout TEXT NOT NULL, word_count INTEGER NOT NULL) STRICT;
  CREATE TABLE blocks (number INTEGER PRIMARY KEY, deflated BLOB NOT NULL) STRICT;
  CREATE TABLE words (
    key TEXT NOT NULL, offset INTEGER NOT NULL, word TEXT NOT NULL, length INTEGER NOT NULL,
    PRIMARY KEY (key, offset, word)
  ) STRICT, WITHOUT ROWID;
  PRAGMA user_version = 1`;

/**
 * The key for looking a word up. It is stored, so it must not change. It is looser than any spelling, since dictd's
 * indexes drop case and punctuation.
 */
function keyOf(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A dictionary that the user added, copied into one SQLite file: its index, and its articles in packed blocks. */
export class AddedDictionary {
  private constructor(private readonly db: Database) {}

  static open(path: string): AddedDictionary {
    return new AddedDictionary(new Database(connect(path, { readonly: true })));
  }

  static async create(path: string, source: DictionarySource): Promise<{ name: string; wordCount: number }> {
    const dictionary = new AddedDictionary(new Database(connect(path)));
    try {
      await dictionary.fill(source);
      return dictionary.about;
    } finally {
      dictionary.close();
    }
  }

  get about(): { name: string; wordCount: number; layout: string } {
    const about = this.db.get<AddedDictionary['about']>(
      'SELECT name, layout, word_count AS wordCount FROM about',
    );
    if (!about) throw new RangeError(messages.dictionaries.noWords);
    return about;
  }

  /** Where some entries are spelt as the word is, those that differ in their accents are left out. */
  lookUp(word: string): DictionaryEntry[] {
    const found = this.find(word);
    const exact = found.filter((entry) => entry.word.toLowerCase() === word.normalize().toLowerCase());
    const { name, layout } = this.about;
    const entries = new Map<string, Sense[]>();
    for (const entry of new Map(
      (exact.length > 0 ? exact : found).map((one) => [one.offset, one]),
    ).values()) {
      const article = this.article(entry);
      const { headword = entry.word, ...sense } =
        layout === 'dictd'
          ? dictdSense(decodeDictd(article), entry.word)
          : { definition: starDictText(article, layout), examples: [], synonyms: [], headword: undefined };
      entries.set(headword, [...(entries.get(headword) ?? []), sense]);
    }
    // An index gives no order of senses, but the common ones have the most examples.
    return Array.from(entries, ([headword, senses]) => ({
      headword,
      partOfSpeech: null,
      senses: senses.sort((a, b) => b.examples.length - a.examples.length),
      source: name,
    }));
  }

  /** Words with the same first letter and about the same length, among which a typo's correction may be. */
  wordsLike(word: string): string[] {
    const [first = ''] = keyOf(word);
    const sql = 'SELECT DISTINCT word FROM words WHERE key >= ? AND key < ? AND abs(length(word) - ?) <= 2';
    return this.db
      .all<{ word: string }>(sql, first, `${first}\u{10ffff}`, word.length)
      .map((row) => row.word.toLowerCase());
  }

  close(): void {
    this.db.close();
  }

  private find(word: string): IndexedWord[] {
    return this.db.all(
      'SELECT word, offset, length FROM words WHERE key = ? LIMIT ?',
      keyOf(word),
      MOST_ARTICLES,
    );
  }

  private article({ offset, length }: IndexedWord): Buffer {
    const end = offset + Math.min(length, LONGEST_ARTICLE_BYTES);
    const first = Math.floor(offset / BLOCK_BYTES);
    const blocks = this.db.all<{ deflated: Buffer }>(
      'SELECT deflated FROM blocks WHERE number BETWEEN ? AND ? ORDER BY number',
      first,
      Math.floor((end - 1) / BLOCK_BYTES),
    );
    const start = first * BLOCK_BYTES;
    return Buffer.concat(blocks.map(({ deflated }) => inflateRawSync(deflated))).subarray(
      offset - start,
      end - start,
    );
  }

  private async fill({ name, layout, words, articlesPath }: DictionarySource): Promise<void> {
    this.db.exec(`PRAGMA journal_mode = MEMORY; BEGIN; ${tables}`);
    const size = await this.storeArticles(articlesPath);
    let count = 0;
    for (const { word, offset, length } of words) {
      if (offset + length > size) throw new RangeError(messages.dictionaries.articlesCutShort);
      const key = keyOf(word);
      if (key)
        this.db.run(
          'INSERT OR IGNORE INTO words VALUES (?, ?, ?, ?)',
          key,
          offset,
          word.trim().normalize(),
          length,
        );
      if (key && !key.startsWith('00database')) count++;
    }
    if (count === 0) throw new RangeError(messages.dictionaries.noWords);
    // A dictd dictionary keeps its name as an article.
    const [named] = this.find('00-database-short');
    const ownName =
      named &&
      decodeDictd(this.article(named))
        .replace(/^00-?database-?short/, '')
        .trim();
    this.db.run('INSERT INTO about VALUES (?, ?, ?)', ownName || name, layout, count);
    this.db.exec('COMMIT');
  }

  private async storeArticles(path: string): Promise<number> {
    let stored = 0;
    let pending = Buffer.alloc(0);
    const store = () => {
      const block = pending.subarray(0, BLOCK_BYTES);
      this.db.run(
        'INSERT INTO blocks VALUES (?, ?)',
        stored / BLOCK_BYTES,
        deflateRawSync(block, { level: 3 }),
      );
      stored += block.length;
      pending = pending.subarray(block.length);
    };
    for await (const chunk of unpacked(path, 'articles')) {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= BLOCK_BYTES) store();
    }
    if (pending.length > 0) store();
    return stored;
  }
}
