// What a platform supplies to the core. Nothing else in `src/core` reaches outside the language itself.

/** Values go by position, or as one object whose keys are the names or numbers of the parameters. */
export interface Statement {
  get(values: unknown[]): unknown;
  all(values: unknown[]): unknown[];
  /** Each row as an array, one at a time. */
  rows(values: unknown[]): IterableIterator<unknown[]>;
  run(values: unknown[]): { changes: number; lastInsertRowid: number };
}

/** A connection to SQLite with FTS5. Its errors have SQLite's name for them in `code`, such as `SQLITE_BUSY`. */
export interface Connection {
  /** Where the database is, for messages. */
  readonly path: string;
  readonly isInTransaction: boolean;
  prepare(sql: string): Statement;
  exec(script: string): void;
  defineFunction(name: string, compute: () => number): void;
  close(): void;
}

export type DatabaseName = 'notebook' | 'search-index';

export interface Databases {
  pathOf(name: DatabaseName): string;
  /** Creates the database if it does not exist. */
  open(name: DatabaseName): Connection;
  remove(name: 'search-index'): void;
}

/** Files, each kept under the SHA-256 of its content. */
export interface FileStore {
  has(hash: string): boolean;
  /** Gives the hash once the whole file is safely stored. */
  add(content: AsyncIterable<Uint8Array>): Promise<string>;
}

/** In zlib's format, which notebooks store. */
export interface Compression {
  compress(text: string): Uint8Array;
  decompress(bytes: Uint8Array): string;
}

export interface Crypto {
  /** In hexadecimal. */
  sha256(text: string): string;
  randomUuid(): string;
}

export type Cancel = () => void;

export interface Clock {
  /** The date, in milliseconds since 1970. It can jump either way. */
  now(): number;
  /** Milliseconds since some fixed moment, for measuring. It never goes back. */
  elapsed(): number;
  after(delayMs: number, work: () => void): Cancel;
  /** Runs work as soon as the calls that are waiting have had their turn. */
  soon(work: () => void): Cancel;
}

export interface Ports {
  databases: Databases;
  files: FileStore;
  compression: Compression;
  crypto: Crypto;
  clock: Clock;
}

/** A large file that is read by position, and never loaded whole. */
export interface RandomAccessFile {
  size: number;
  /** Gives fewer bytes than asked for at the end of the file. */
  read(position: number, length: number): Uint8Array;
  close(): void;
}

/** Opens one of WordNet's files, such as `index.noun`. */
export type WordNetFiles = (name: string) => RandomAccessFile;
