import { LRUCache } from 'lru-cache';
import type { Node } from 'prosemirror-model';
import { Transform } from 'prosemirror-transform';
import type { CallParams } from '../../shared/api/calls';
import { toJson, type Json } from '../../shared/document/json';
import { pendingRewrites, SCHEMA_VERSION } from '../../shared/document/versions';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { SaveResult, StoredNote } from '../../shared/notes/types';
import type { Database, NotebookContext } from './database';
import { applySteps, parseStep, readDocument, stepsAfter, type ReadDocument } from './documents';
import { keepVersionIfDue } from './history';
import { requireNote, toSummary, type NoteRow } from './note-rows';
import { storeSummary } from './summaries';

/** Compacted steps are kept this far back, for a window that has fallen behind. */
const STEPS_KEPT = 2_000;

interface Appended {
  version: number;
  /** The attributes that steps set on nodes which have none of that name. */
  ignored: string[];
}

const unreadableNote = ({ title }: NoteRow, reason: string) =>
  new GlossError('unreadable', messages.notebook.unreadable(title, reason));

/** The authority on each note's steps: it puts them in order, stores them, and compacts them into the document. */
export class Edits {
  /** An entry counts only while its version is the stored one, since another process may write too. */
  private readonly documents = new LRUCache<number, ReadDocument & { id: string; version: number }>({
    max: 16,
    maxSize: 20_000_000,
    sizeCalculation: ({ doc }) => doc.nodeSize,
  });

  private readonly db: Database;

  constructor(private readonly context: NotebookContext) {
    this.db = context.db;
  }

  read(noteId: string): StoredNote {
    return this.db.read(() => {
      const note = requireNote(this.db, noteId);
      const { doc, unreadable } = this.current(note);
      return {
        summary: toSummary(note),
        doc: toJson(doc),
        version: note.version,
        schemaVersion: SCHEMA_VERSION,
        unreadable,
      };
    });
  }

  /** The note, if migrating it to today's schema would change its content. */
  toRewrite(noteId: string): NoteRow[] {
    return this.db.read(() => {
      const note = requireNote(this.db, noteId);
      const { doc, schemaVersion, unreadable } = this.current(note);
      return !unreadable && pendingRewrites(doc, schemaVersion).docChanged ? [note] : [];
    });
  }

  /** A transaction that may edit notes. */
  write<Result>(work: () => Result): Result {
    try {
      return this.db.write(work);
    } catch (error) {
      // The cache may hold a version that was rolled back.
      this.documents.clear();
      throw error;
    }
  }

  /**
   * Appends a window's steps, unless another window got in first: then it returns the steps to rebase on.
   * Sending a step twice is harmless, so a window can retry when a reply is lost.
   */
  save({
    noteId,
    clientId,
    version,
    steps,
  }: Omit<CallParams<'note.sync'>, 'schemaVersion'>): SaveResult & { appended?: Appended } {
    const work = () => {
      const note = requireNote(this.db, noteId);
      if (version > note.version) throw new GlossError('rolled-back', messages.notebook.outOfStep);
      const since = stepsAfter(this.db, note, version);
      if (version + since.length !== note.version)
        throw new GlossError('out-of-step', messages.notebook.outOfStep);
      if (since.some((row) => row.schema_version > SCHEMA_VERSION))
        throw unreadableNote(note, messages.notebook.newerNote);
      const firstRemote = since.findIndex((row) => row.client_id !== clientId);
      if (firstRemote >= 0)
        return { confirmed: firstRemote, remote: since.slice(firstRemote).map(parseStep) };

      const fresh = steps.slice(since.length);
      const appended =
        fresh.length > 0 ? this.append(note, clientId, fresh, this.context.ports.clock.now()) : undefined;
      return { confirmed: steps.length, remote: [], appended };
    };
    return steps.length > 0 ? this.write(work) : this.db.read(work);
  }

  /** An edit that the notebook makes itself, such as renaming a tag. Call it within `write`. The note keeps its date. */
  edit(key: number, edit: (transform: Transform) => void): void {
    const note = this.db.get<NoteRow>('SELECT * FROM notes WHERE key = ?', key);
    if (!note) return;
    const transform = new Transform(this.editable(note));
    edit(transform);
    if (!transform.docChanged) return;
    this.appendOwn(note, transform);
    this.compact(note.id);
  }

  /** Steps that a newer Gloss wrote are left for it to compact. */
  uncompacted(): Pick<NoteRow, 'id' | 'title'>[] {
    return this.db.all(
      `SELECT id, title FROM notes WHERE version > compacted_version AND NOT EXISTS (
         SELECT 1 FROM steps WHERE note_key = key AND steps.version > compacted_version AND schema_version > ?
       )`,
      SCHEMA_VERSION,
    );
  }

  /** Writes the note's document out with all its steps applied, in today's schema. */
  compact(noteId: string): void {
    this.write(() => {
      const note = requireNote(this.db, noteId);
      const { key, id, edited_at: editedAt } = note;
      // A newer Gloss may have written the document out since it was cached, which adds no step.
      if (this.db.number('SELECT schema_version FROM documents WHERE note_key = ?', key) > SCHEMA_VERSION)
        this.documents.delete(key);
      const rewrites = pendingRewrites(this.editable(note), this.current(note).schemaVersion);
      const version = rewrites.docChanged ? this.appendOwn(note, rewrites) : note.version;
      const { doc } = rewrites;
      const json = JSON.stringify(doc);
      keepVersionIfDue(this.context, key, json);
      const sql = 'UPDATE documents SET doc = ?, schema_version = ?, edited_at = ? WHERE note_key = ?';
      this.db.run(sql, json, SCHEMA_VERSION, editedAt, key);
      this.db.run('UPDATE notes SET compacted_version = version WHERE key = ?', key);
      this.db.run('DELETE FROM steps WHERE note_key = ? AND version <= ?', key, version - STEPS_KEPT);
      storeSummary(this.db, key, doc);
      this.documents.set(key, { id, doc, version, schemaVersion: SCHEMA_VERSION });
    });
  }

  private appendOwn(note: NoteRow, { steps }: Transform): number {
    return this.append(note, 'notebook', steps.map(toJson), note.edited_at).version;
  }

  private append(note: NoteRow, clientId: string, steps: Json[], editedAt: number): Appended {
    const ignored: string[] = [];
    const doc = applySteps(this.editable(note), steps, (attribute) => ignored.push(attribute));
    let { version } = note;
    for (const step of steps) {
      const sql =
        'INSERT INTO steps (note_key, version, client_id, step, schema_version) VALUES (?, ?, ?, ?, ?)';
      this.db.run(sql, note.key, ++version, clientId, JSON.stringify(step), SCHEMA_VERSION);
    }
    this.db.run('UPDATE notes SET version = ?, edited_at = ? WHERE key = ?', version, editedAt, note.key);
    this.documents.set(note.key, { ...this.current(note), id: note.id, doc, version });
    return { version, ignored };
  }

  /** What cannot be read is never written over. */
  private editable(note: NoteRow): Node {
    const { doc, unreadable } = this.current(note);
    if (unreadable) throw unreadableNote(note, unreadable);
    return doc;
  }

  private current(note: NoteRow): ReadDocument {
    const cached = this.documents.get(note.key);
    if (cached?.id === note.id && cached.version === note.version) return cached;
    const read = readDocument(this.db, note);
    this.documents.set(note.key, { ...read, id: note.id, version: note.version });
    return read;
  }
}
