import { features, states } from '../../shared/query/syntax';
import type { Database } from '../notebook/database';

const flagNames = ['present', ...states, ...features] as const;

export type Flag = (typeof flagNames)[number];
export const flagOf = (name: Flag) => 1 << flagNames.indexOf(name);

type EntryRow = [
  key: number,
  stamp: number,
  flags: number,
  length: number,
  createdAt: number,
  editedAt: number,
];

const SPARE_KEYS = 1_024;

/** What filtering and ranking read of every note, held in arrays by the note's key. About 30 bytes a note. */
export class NoteStats {
  stamps = new Float64Array(0);
  flags = new Uint8Array(0);
  lengths = new Uint32Array(0);
  createdAt = new Float64Array(0);
  editedAt = new Float64Array(0);
  noteCount = 0;
  /** Rises with every change. */
  version = 0;
  private totalLength = 0;

  constructor(private readonly index: Database) {
    this.growTo(index.number('SELECT max(key) FROM entries'));
    for (const row of index.rows<EntryRow>('SELECT * FROM entries')) this.set(row);
  }

  /** Every key is below this. */
  get size(): number {
    return this.flags.length;
  }

  get averageLength(): number {
    return Math.max(1, this.totalLength / Math.max(1, this.noteCount));
  }

  has(key: number, flag: Flag): boolean {
    return ((this.flags[key] ?? 0) & flagOf(flag)) !== 0;
  }

  reload(keys: number[]): void {
    const sql = 'SELECT * FROM entries WHERE key IN (SELECT value FROM json_each(?))';
    for (const row of this.index.rows<EntryRow>(sql, JSON.stringify(keys))) this.set(row);
    this.version++;
  }

  private set([key, stamp, flags, length, createdAt, editedAt]: EntryRow): void {
    if (key >= this.size) this.growTo(key);
    this.noteCount += Number(flags !== 0) - Number(this.flags[key] !== 0);
    this.totalLength += length - (this.lengths[key] ?? 0);
    this.stamps[key] = stamp;
    this.flags[key] = flags;
    this.lengths[key] = length;
    this.createdAt[key] = createdAt;
    this.editedAt[key] = editedAt;
  }

  private growTo(key: number): void {
    const size = key + SPARE_KEYS;
    const copied = <Numbers extends Float64Array | Uint32Array | Uint8Array>(
      old: Numbers,
      grown: Numbers,
    ) => {
      grown.set(old);
      return grown;
    };
    this.stamps = copied(this.stamps, new Float64Array(size));
    this.flags = copied(this.flags, new Uint8Array(size));
    this.lengths = copied(this.lengths, new Uint32Array(size));
    this.createdAt = copied(this.createdAt, new Float64Array(size));
    this.editedAt = copied(this.editedAt, new Float64Array(size));
  }
}
