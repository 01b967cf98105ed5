import type { HostEvent } from '../../shared/api/events';
import { hasCode, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { IndexProgress } from '../../shared/notes/types';
import type { Database } from '../notebook/database';
import { explainStorageError, isDamage } from '../notebook/storage-errors';
import type { Cancel, Ports } from '../ports';
import { Finder } from './finder';
import { openIndex } from './index-tables';
import { Indexer } from './indexer';

/** In characters. Larger batches are quicker in all, but a search must wait for the one under way. */
const batchSizes = { alone: 3_000_000, idle: 200_000, searching: 20_000 };
const STILL_SEARCHING_MS = 3_000;
const PROGRESS_EVERY_MS = 250;

interface OpenIndex {
  finder: Finder;
  indexer: Indexer;
}

/** A notebook's search index: opened on first use, kept up to date, and made anew if it turns out damaged. */
export class NoteSearch {
  private opened: OpenIndex | undefined;
  private cancelBatch: Cancel | undefined;
  private searchedAt = -Infinity;
  /** When progress was last reported, while there is some to report. */
  private reportedAt: number | undefined;
  private lastProblem: string | undefined;

  constructor(
    readonly notebook: Database,
    private readonly ports: Ports,
    private readonly emit: (event: HostEvent) => void,
  ) {}

  /** Runs `work` on an index that has the latest edits. `progress` is set while it still lacks many other notes. */
  use<Result>(
    work: (finder: Finder, progress: IndexProgress | undefined) => Result,
    checkWanted = (): void => undefined,
  ): Result {
    this.searchedAt = this.ports.clock.elapsed();
    return this.withIndex(({ finder, indexer }) => {
      this.reportingFailure(() => indexer.catchUp());
      if (indexer.progress) this.refresh();
      finder.checkWanted = checkWanted;
      finder.scratch.reset();
      return finder.index.read(() => work(finder, indexer.progress));
    });
  }

  /** Brings the index up to date in the background, a batch at a time. */
  refresh(): void {
    this.cancelBatch ??= this.ports.clock.soon(() => {
      this.cancelBatch = undefined;
      const isSearching = this.ports.clock.elapsed() - this.searchedAt < STILL_SEARCHING_MS;
      try {
        if (this.indexBatch(batchSizes[isSearching ? 'searching' : 'idle'])) this.refresh();
      } catch (error) {
        this.reportProgress(undefined);
        this.report(error);
      }
    });
  }

  /** Brings it up to date before returning. */
  complete(): void {
    while (this.indexBatch(batchSizes.alone));
  }

  rebuild(): void {
    this.close();
    this.ports.databases.remove('search-index');
    this.refresh();
  }

  close(): void {
    this.cancelBatch?.();
    this.opened?.finder.index.close();
    this.opened = this.cancelBatch = undefined;
  }

  /** Says whether there was anything to do. */
  private indexBatch(characters: number): boolean {
    return this.withIndex(({ indexer }) => {
      const isBehind = indexer.isBehind();
      this.reportProgress(indexer.progress);
      if (isBehind) indexer.indexSome(characters);
      return isBehind;
    });
  }

  private withIndex<Result>(work: (opened: OpenIndex) => Result): Result {
    try {
      return work((this.opened ??= this.open()));
    } catch (error) {
      if (!isDamage(error)) throw this.explain(error);
      this.emit({ type: 'notice', message: messages.search.damaged(messageOf(error)) });
      this.rebuild();
      return work((this.opened = this.open()));
    }
  }

  private explain(error: unknown): unknown {
    return explainStorageError(error, this.ports.databases.pathOf('search-index'));
  }

  private open(): OpenIndex {
    const index = openIndex(this.ports.databases);
    try {
      const indexer = new Indexer(this.notebook, index);
      return { indexer, finder: new Finder(index, indexer.stats, this.ports.clock) };
    } catch (error) {
      index.close();
      throw error;
    }
  }

  /** An index that cannot be written, as on a full disk, can still be read. */
  private reportingFailure(write: () => void): void {
    try {
      write();
    } catch (error) {
      if (isDamage(error)) throw error;
      this.report(this.explain(error));
    }
  }

  private report(error: unknown): void {
    const message = messages.search.behind(messageOf(error));
    if (message !== this.lastProblem)
      this.emit(
        hasCode(error, 'notebook-damaged')
          ? { type: 'notebook.damaged', message: messageOf(error) }
          : { type: 'problem', message },
      );
    this.lastProblem = message;
  }

  private reportProgress(progress: IndexProgress | undefined): void {
    const now = this.ports.clock.elapsed();
    const isDue = progress
      ? now - (this.reportedAt ?? -Infinity) >= PROGRESS_EVERY_MS
      : this.reportedAt !== undefined;
    if (!isDue) return;
    this.reportedAt = progress && now;
    this.emit({ type: 'search.indexing', progress });
  }
}
