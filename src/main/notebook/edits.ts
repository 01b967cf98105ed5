import { LRUCache } from 'lru-cache';
import type { Node } from 'prosemirror-model';
import { ReplaceAroundStep, ReplaceStep, Step } from 'prosemirror-transform';
import type { CallParams } from '../../shared/api';
import { documentFromJson, schema, toJson } from '../../shared/document/schema';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Json, StoredNote, SyncResult } from '../../shared/notes';
import type { Database } from './database';
import { storeSummary } from './summaries';
import { requireNote, toSummary, type NoteRow } from './note-rows';

/** Folded steps are kept this far back, for a window that has fallen behind. */
export const STEPS_KEPT = 2_000;

interface StepRow {
  client_id: string;
  step: string;
}

/** A step checks the nodes that it joins, but trusts the whole ones that it brings. */
function checkInserted(step: Step, doc: Node): void {
  if (!(step instanceof ReplaceStep || step instanceof ReplaceAroundStep)) return;
  step.getMap().forEach((_oldFrom, _oldTo, from, to) => {
    doc.nodesBetween(from, to, (node, position) => {
      if (position < from) return true;
      node.check();
      return false;
    });
  });
}

function applySteps(start: Node, steps: Json[]): Node {
  try {
    return steps.reduce((doc, json) => {
      const step = Step.fromJSON(schema, json);
      const result = step.apply(doc);
      if (!result.doc) throw new RangeError(result.failed ?? undefined);
      checkInserted(step, result.doc);
      return result.doc;
    }, start);
  } catch (error) {
    throw new GlossError('out-of-step', messages.notebook.invalidEdit(messageOf(error)), { cause: error });
  }
}

const parseStep = (row: StepRow) => JSON.parse(row.step) as Json;

function stepsAfter(db: Database, note: NoteRow, version: number): StepRow[] {
  const rows = db.all<StepRow>(
    'SELECT client_id, step FROM steps WHERE note_key = ? AND version > ? ORDER BY version',
    note.key,
    version,
  );
  if (version + rows.length !== note.version)
    throw new GlossError('out-of-step', messages.notebook.outOfStep);
  return rows;
}

/** The stored document, with any steps that it does not include yet. */
export function currentDocument(db: Database, note: NoteRow): Node {
  const stored = db.get<{ doc: string }>('SELECT doc FROM documents WHERE note_key = ?', note.key);
  const folded = documentFromJson(JSON.parse(stored?.doc ?? ''));
  return applySteps(folded, stepsAfter(db, note, note.folded_version).map(parseStep));
}

/** The authority on each note's steps: it puts them in order, stores them, and folds them into the document. */
export class Edits {
  /** An entry counts only while its version is the stored one, since another process may write too. */
  private readonly documents = new LRUCache<number, { id: string; doc: Node; version: number }>({ max: 16 });

  constructor(private readonly db: Database) {}

  read(noteId: string): StoredNote {
    return this.db.read(() => {
      const note = requireNote(this.db, noteId);
      return { summary: toSummary(note), doc: toJson(this.currentDocument(note)), version: note.version };
    });
  }

  /**
   * Appends a window's steps, unless another window got in first: then it returns the steps to rebase on.
   * Sending a step twice is harmless, so a window can retry when a reply is lost.
   */
  sync({
    noteId,
    clientId,
    version,
    steps,
  }: CallParams<'note.sync'>): SyncResult & { appendedUpTo?: number } {
    const work = () => {
      const note = requireNote(this.db, noteId);
      const since = stepsAfter(this.db, note, version);
      const firstRemote = since.findIndex((row) => row.client_id !== clientId);
      if (firstRemote >= 0)
        return { confirmed: firstRemote, remote: since.slice(firstRemote).map(parseStep) };

      const fresh = steps.slice(since.length);
      const appendedUpTo = fresh.length > 0 ? this.append(note, clientId, fresh) : undefined;
      return { confirmed: steps.length, remote: [], appendedUpTo };
    };
    try {
      return steps.length > 0 ? this.db.write(work) : this.db.read(work);
    } catch (error) {
      // The cache may hold a version that was rolled back.
      this.documents.clear();
      throw error;
    }
  }

  unfolded(): Pick<NoteRow, 'id' | 'title'>[] {
    return this.db.all('SELECT id, title FROM notes WHERE version > folded_version');
  }

  fold(noteId: string): void {
    this.db.write(() => {
      const note = requireNote(this.db, noteId);
      const doc = this.currentDocument(note);
      this.db.run('UPDATE documents SET doc = ? WHERE note_key = ?', JSON.stringify(doc), note.key);
      this.db.run('UPDATE notes SET folded_version = version WHERE key = ?', note.key);
      this.db.run(
        'DELETE FROM steps WHERE note_key = ? AND version <= ?',
        note.key,
        note.version - STEPS_KEPT,
      );
      storeSummary(this.db, note.key, doc);
    });
  }

  private append(note: NoteRow, clientId: string, steps: Json[]): number {
    const doc = applySteps(this.currentDocument(note), steps);
    let { version } = note;
    for (const step of steps) {
      this.db.run(
        'INSERT INTO steps (note_key, version, client_id, step) VALUES (?, ?, ?, ?)',
        note.key,
        ++version,
        clientId,
        JSON.stringify(step),
      );
    }
    this.db.run('UPDATE notes SET version = ?, edited_at = ? WHERE key = ?', version, Date.now(), note.key);
    this.documents.set(note.key, { id: note.id, doc, version });
    return version;
  }

  private currentDocument(note: NoteRow): Node {
    const cached = this.documents.get(note.key);
    if (cached?.id === note.id && cached.version === note.version) return cached.doc;
    const doc = currentDocument(this.db, note);
    this.documents.set(note.key, { id: note.id, doc, version: note.version });
    return doc;
  }
}
