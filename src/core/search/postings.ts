import type { Database } from '../notebook/database';

// FTS5 takes microseconds to score each match, which is too slow for a word that every note has. These lists are
// scored in nanoseconds a note. A row holds one term's notes within a block of keys, so an edit rewrites little.
// Each note takes three bytes: its place in the block, and its weight.
const BLOCK_BITS = 12;
const PLACE_MASK = 2 ** BLOCK_BITS - 1;
const ENTRY_BYTES = 3;

/** A weight is a count of occurrences, above these two flags. Zero means that the note lacks the term. */
export const IN_TITLE = 1;
export const UNACCENTED = 2;
export const ONE_OCCURRENCE = 4;
const FLAGS = IN_TITLE | UNACCENTED;
const MOST_COUNTED = 1_023 * ONE_OCCURRENCE;

export const countOf = (weight: number) => weight >> 2;

export function addWeights(a: number, b: number): number {
  return Math.min(MOST_COUNTED, (a & ~FLAGS) + (b & ~FLAGS)) | ((a | b) & FLAGS);
}

export type Weights = Map<string, number>;

const everyBlock = `WITH RECURSIVE blocks (number) AS (
  SELECT 0 UNION ALL SELECT number + 1 FROM blocks WHERE number < (SELECT max(block) FROM postings)
)`;

function blocksOf(index: Database, first: string, last: string) {
  return index.rows<[block: number, entries: Uint8Array | null]>(
    `${everyBlock} SELECT number, (
       SELECT CAST(group_concat(notes, '') AS BLOB) FROM postings WHERE block = number AND term BETWEEN ? AND ?
     ) FROM blocks`,
    first,
    last,
  );
}

/** Adds up each note's weight, by its key, for all the terms from `first` to `last`. */
export function readWeights(index: Database, first: string, last: string, weights: Uint16Array): Uint16Array {
  for (const [block, bytes] of blocksOf(index, first, last)) if (bytes) addBlock(weights, block, bytes);
  return weights;
}

const entryAt = (bytes: Uint8Array, at: number) =>
  (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16);

function addBlock(weights: Uint16Array, block: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += ENTRY_BYTES) {
    const entry = entryAt(bytes, at);
    const key = (block << BLOCK_BITS) | (entry & PLACE_MASK);
    weights[key] = addWeights(weights[key] ?? 0, entry >> BLOCK_BITS);
  }
}

/** The keys of the notes that have a term. */
export function holdersOf(index: Database, term: string): number[] {
  return [...blocksOf(index, term, term)].flatMap(([block, bytes]) =>
    bytes ? unpack(bytes).map((entry) => (block << BLOCK_BITS) | (entry & PLACE_MASK)) : [],
  );
}

/** How many notes have a term. */
export function holderCount(index: Database, term: string): number {
  const sql = `${everyBlock} SELECT total(length(notes)) FROM blocks CROSS JOIN postings ON block = number AND term = ?`;
  return index.number(sql, term) / ENTRY_BYTES;
}

function pack(entries: number[]): Uint8Array {
  const bytes = new Uint8Array(entries.length * ENTRY_BYTES);
  let at = 0;
  for (const entry of entries) {
    bytes[at++] = entry;
    bytes[at++] = entry >> 8;
    bytes[at++] = entry >> 16;
  }
  return bytes;
}

function unpack(bytes: Uint8Array): number[] {
  return Array.from({ length: bytes.length / ENTRY_BYTES }, (_, position) =>
    entryAt(bytes, position * ENTRY_BYTES),
  );
}

function addTo(lists: Map<string, number[]>, term: string, value: number): void {
  const list = lists.get(term);
  if (list) list.push(value);
  else lists.set(term, [value]);
}

/** Gathers the changes to several notes, so that each row is written once. */
export class PostingsUpdate {
  private readonly blocks = new Map<number, Record<'added' | 'removed', Map<string, number[]>>>();

  change(key: number, before: Weights, after: Weights): void {
    const block = this.blocks.get(key >> BLOCK_BITS) ?? {
      added: new Map<string, number[]>(),
      removed: new Map<string, number[]>(),
    };
    this.blocks.set(key >> BLOCK_BITS, block);
    const place = key & PLACE_MASK;
    before.forEach((weight, term) => after.get(term) !== weight && addTo(block.removed, term, place));
    after.forEach(
      (weight, term) =>
        before.get(term) !== weight && addTo(block.added, term, (weight << BLOCK_BITS) | place),
    );
  }

  /** Gives the terms that gained notes, and those that some block no longer has. */
  save(index: Database): { gained: string[]; emptied: string[] } {
    const emptied: string[] = [];
    for (const [block, { added, removed }] of this.blocks) {
      for (const [term, places] of removed) {
        const sql = 'DELETE FROM postings WHERE block = ? AND term = ? RETURNING notes';
        const gone = new Set(places);
        const stored = index.get<{ notes: Uint8Array }>(sql, block, term)?.notes ?? new Uint8Array();
        const kept = unpack(stored).filter((entry) => !gone.has(entry & PLACE_MASK));
        if (kept.length > 0) added.set(term, [...kept, ...(added.get(term) ?? [])]);
        else emptied.push(term);
      }
      for (const [term, entries] of added) {
        index.run(
          'INSERT INTO postings VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET notes = CAST(notes || excluded.notes AS BLOB)',
          block,
          term,
          pack(entries),
        );
      }
    }
    return { gained: [...this.blocks.values()].flatMap(({ added }) => [...added.keys()]), emptied };
  }
}
