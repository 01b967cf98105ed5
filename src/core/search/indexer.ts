import { featuresOf } from '../../shared/document/features';
import type { IndexProgress } from '../../shared/notes/types';
import { fileTextsIn } from '../notebook/attachment-texts';
import type { Database } from '../notebook/database';
import { readDocument } from '../notebook/documents';
import type { NoteRow } from '../notebook/note-rows';
import { explainStorageError } from '../notebook/storage-errors';
import { writeNotes, type IndexEntry } from './index-writer';
import { flagOf, NoteStats, type Flag } from './note-stats';
import { noteTermsOf, noteTextOf } from './note-terms';

/** A search waits for this many notes to be indexed. With more, it answers from what is there. */
const MOST_AWAITED = 300;
/** A note costs about as much as this many characters, before its own. */
const NOTE_OVERHEAD = 300;

/** Keeps the index in step with the notebook's list of changes. Any number of processes may do so at once. */
export class Indexer {
  readonly stats: NoteStats;
  /** The keys of the notes that the index is behind on, the latest change last. */
  private waiting: number[] = [];
  /** Notes that were edited since the index was opened. They are indexed before notes that were only added. */
  private readonly edited = new Set<number>();
  private revision = 0;
  private done = 0;

  constructor(
    private readonly notebook: Database,
    private readonly index: Database,
  ) {
    this.stats = new NoteStats(index);
    const isKnown = new Uint8Array(this.stats.size);
    this.readChanges((key) => (isKnown[key] = 1));
    // A notebook that was restored from a backup has never heard of the index's later notes.
    this.stats.stamps.forEach((stamp, key) => stamp !== 0 && !isKnown[key] && this.waiting.push(key));
  }

  /** Undefined when so few notes remain that the next search would index them first. */
  get progress(): IndexProgress | undefined {
    const { length } = this.waiting;
    return length > MOST_AWAITED ? { done: this.done, total: this.done + length } : undefined;
  }

  /** Looks for new changes, and says whether any note is waiting. */
  isBehind(): boolean {
    this.readChanges((key, version) => {
      if (version > 0 || this.stats.has(key, 'present')) this.edited.add(key);
    });
    if (this.waiting.length === 0) this.done = 0;
    return this.waiting.length > 0;
  }

  /** Indexes what the next search must not miss. */
  catchUp(): void {
    if (!this.isBehind()) return;
    if (this.progress) this.indexFrom([...this.edited].slice(-MOST_AWAITED), Infinity);
    else this.indexSome(Infinity);
    this.edited.clear();
  }

  /** Indexes the latest changes, up to about this many characters. */
  indexSome(characters: number): void {
    const taken = this.indexFrom(this.waiting, characters);
    this.waiting.length -= taken;
    this.done += taken;
  }

  private readChanges(onChange: (key: number, version: number) => void): void {
    const changes = this.notebook.rows<[number, number, number, number]>(
      `SELECT revision, note_key, stamp, iif(?, coalesce((SELECT version FROM notes WHERE key = note_key), 0), 0)
       FROM changes WHERE revision > ? ORDER BY revision`,
      this.revision,
      this.revision,
    );
    this.fromNotebook(() => {
      for (const [revision, key, stamp, version] of changes) {
        this.revision = revision;
        onChange(key, version);
        if (stamp !== this.stats.stamps[key] && key !== this.waiting.at(-1)) this.waiting.push(key);
      }
    });
  }

  /** Damage to the notebook must not pass for damage to the index, which no rebuild would then end. */
  private fromNotebook<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw explainStorageError(error, this.notebook.path);
    }
  }

  /** Works back from the end of `keys`, and says how many it has dealt with. */
  private indexFrom(keys: number[], characters: number): number {
    const notes = new Map<number, IndexEntry | undefined>();
    let taken = 0;
    for (let left = characters; taken < keys.length && left > 0;) {
      const key = keys[keys.length - ++taken] ?? 0;
      if (!notes.has(key))
        notes.set(
          key,
          this.notebook.read(() => this.readIfOutdated(key)),
        );
      const { body = '', files = '' } = notes.get(key)?.content?.text ?? {};
      left -= NOTE_OVERHEAD + body.length + files.length;
    }
    const outdated = [...notes.values()].filter((note) => note !== undefined);
    // Reading took no lock, so a note may since have changed again, or been indexed by another process.
    const isStillDue = ({ key, stamp }: IndexEntry) => this.dueStamp(key) === stamp;
    if (outdated.length > 0) this.index.write(() => writeNotes(this.index, outdated.filter(isStillDue)));
    this.stats.reload([...notes.keys()]);
    return taken;
  }

  /** The stamp of the note's latest change, unless the index has that already. */
  private dueStamp(key: number): number | undefined {
    const stamp = this.fromNotebook(() =>
      this.notebook.number('SELECT max(stamp) FROM changes WHERE note_key = ?', key),
    );
    return stamp === this.index.number('SELECT max(stamp) FROM entries WHERE key = ?', key)
      ? undefined
      : stamp;
  }

  private readIfOutdated(key: number): IndexEntry | undefined {
    const stamp = this.dueStamp(key);
    if (stamp === undefined) return undefined;
    const note = this.fromNotebook(() =>
      this.notebook.get<NoteRow>('SELECT * FROM notes WHERE key = ?', key),
    );
    if (!note) return { key, stamp, flags: 0, createdAt: 0, editedAt: 0 };
    const { doc } = this.fromNotebook(() => readDocument(this.notebook, note));
    const flags: Flag[] = ['present', ...featuresOf(doc)];
    if (note.pinned) flags.push('pinned');
    if (note.trashed_at !== null) flags.push('trashed');
    const text = noteTextOf(
      doc,
      this.fromNotebook(() => fileTextsIn(this.notebook, doc)),
    );
    return {
      key,
      stamp,
      flags: flags.reduce((all, flag) => all | flagOf(flag), 0),
      createdAt: note.created_at,
      editedAt: note.edited_at,
      content: { text, terms: noteTermsOf(text) },
    };
  }
}
