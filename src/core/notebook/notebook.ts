import type { Node } from 'prosemirror-model';
import type { CallParams } from '../../shared/api/calls';
import type { HostEvent } from '../../shared/api/events';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { SaveResult, StoredNote } from '../../shared/notes/types';
import type { Cancel, Ports } from '../ports';
import type { Database, NotebookContext } from './database';
import { Edits } from './edits';
import { addImportedNote, type ImportedNote, type ImportOutcome } from './imports';
import { incomingSteps, warningsFor } from './incoming';
import type { NoteRow } from './note-rows';
import { insertNote } from './notes';
import { openDatabase } from './open-database';
import { explainStorageError } from './storage-errors';

const TYPING_PAUSE_MS = 250;
/** The list follows even someone who types without a pause. */
const LONGEST_UNCOMPACTED_MS = 3_000;

/** An open notebook: its database, its edits, and when they are compacted. */
export class Notebook implements NotebookContext {
  readonly db: Database;
  readonly edits: Edits;
  private cancelCompaction: Cancel | undefined;
  private compactBy: number | undefined;
  /** Notes that failed to compact, which are reported once and not at every search. */
  private readonly reported = new Set<string>();

  constructor(
    readonly ports: Ports,
    readonly emit: (event: HostEvent) => void,
    firstNote?: () => Node,
  ) {
    try {
      this.db = openDatabase(ports.databases, (db, isNew) => {
        if (isNew && firstNote) insertNote({ db, ports }, { doc: firstNote() });
      });
    } catch (error) {
      throw explainStorageError(error, ports.databases.pathOf('notebook'));
    }
    this.edits = new Edits(this);
    // A crash may have left steps behind.
    this.compactPending();
  }

  read(noteId: string): StoredNote {
    this.compact(this.edits.toRewrite(noteId));
    return this.edits.read(noteId);
  }

  save({ schemaVersion, ...params }: CallParams<'note.sync'>): SaveResult {
    const steps = incomingSteps(params.steps, schemaVersion);
    const { appended, ...result } = this.edits.save({ ...params, steps });
    if (appended) {
      this.emit({ type: 'note.edited', noteId: params.noteId, version: appended.version });
      this.compactAtNextPause();
    }
    return { ...result, warnings: warningsFor(steps, appended?.ignored) };
  }

  /** Brings documents and summaries up to the last step. */
  compactPending(): void {
    this.cancelCompaction?.();
    this.compactBy = undefined;
    this.compact(this.edits.uncompacted());
  }

  /** One transaction for the batch, since each commit waits for the disk. */
  addImported(notes: ImportedNote[]): ImportOutcome[] {
    const outcomes = this.db.write(() => notes.map((note) => addImportedNote(this, note)));
    this.emit({ type: 'library.changed' });
    return outcomes;
  }

  close(): void {
    this.compactPending();
    this.db.close();
  }

  private compactAtNextPause(): void {
    const { clock } = this.ports;
    const left = (this.compactBy ??= clock.elapsed() + LONGEST_UNCOMPACTED_MS) - clock.elapsed();
    this.cancelCompaction?.();
    this.cancelCompaction = clock.after(Math.max(0, Math.min(left, TYPING_PAUSE_MS)), () =>
      this.compactPending(),
    );
  }

  /** A failure loses nothing, since the steps stay stored. */
  private compact(notes: Pick<NoteRow, 'id' | 'title'>[]): void {
    let changed = false;
    for (const { id, title } of notes) {
      try {
        this.edits.compact(id);
        this.reported.delete(id);
        changed = true;
      } catch (error) {
        const reason = messageOf(explainStorageError(error, this.db.path));
        if (!this.reported.has(id))
          this.emit({ type: 'problem', message: messages.notebook.indexFailed(title, reason) });
        this.reported.add(id);
      }
    }
    if (changed) this.emit({ type: 'library.changed' });
  }
}
