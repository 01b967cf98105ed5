import type { Connection, Ports, Statement } from '../ports';

/** A connection that prepares each statement once. Values are always bound, never written into SQL. */
export class Database {
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly connection: Connection) {}

  get path(): string {
    return this.connection.path;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepare(sql).get(values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepare(sql).all(values) as Row[];
  }

  /** The first column of the first row, for a query that always gives a number. */
  number(sql: string, ...values: unknown[]): number {
    return Number(Object.values(this.get<object>(sql, ...values) ?? {})[0]);
  }

  /** Each row as an array, one at a time. Far quicker and smaller than `all` for many rows. */
  rows<Row extends unknown[]>(sql: string, ...values: unknown[]): IterableIterator<Row> {
    return this.prepare(sql).rows(values) as IterableIterator<Row>;
  }

  run(sql: string, ...values: unknown[]): ReturnType<Statement['run']> {
    return this.prepare(sql).run(values);
  }

  defineFunction(name: string, compute: () => number): void {
    this.connection.defineFunction(name, compute);
  }

  exec(script: string): void {
    this.connection.exec(script);
  }

  /** Takes the write lock first, so that another process cannot change what the work has read. */
  write<Result>(work: () => Result): Result {
    return this.transaction('BEGIN IMMEDIATE', work);
  }

  /** Runs several queries on one snapshot. */
  read<Result>(work: () => Result): Result {
    return this.transaction('BEGIN DEFERRED', work);
  }

  close(): void {
    this.connection.close();
  }

  private transaction<Result>(begin: string, work: () => Result): Result {
    const isNested = this.connection.isInTransaction;
    this.run(isNested ? 'SAVEPOINT nested' : begin);
    try {
      const result = work();
      this.run(isNested ? 'RELEASE nested' : 'COMMIT');
      return result;
    } catch (error) {
      // After some errors, such as a full disk, SQLite has rolled back by itself.
      if (this.connection.isInTransaction)
        this.exec(isNested ? 'ROLLBACK TO nested; RELEASE nested' : 'ROLLBACK');
      throw error;
    }
  }

  private prepare(sql: string): Statement {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.connection.prepare(sql)));
    return statement;
  }
}

/** A notebook's database with its platform, for work that needs more than SQL. */
export interface NotebookContext {
  readonly db: Database;
  readonly ports: Ports;
}
