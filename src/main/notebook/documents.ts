import type { Node } from 'prosemirror-model';
import { ReplaceAroundStep, ReplaceStep, Step } from 'prosemirror-transform';
import { checkLimits } from '../../shared/document/limits';
import { salvagedDocument } from '../../shared/document/salvage';
import { documentFromJson, schema } from '../../shared/document/schema';
import { GlossError, hasCode, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Json } from '../../shared/notes';
import type { Database } from './database';
import type { NoteRow } from './note-rows';

export interface StepRow {
  client_id: string;
  step: string;
}

export const parseStep = (row: StepRow) => JSON.parse(row.step) as Json;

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

export function applySteps(start: Node, steps: Json[]): Node {
  try {
    return steps.reduce((doc, json) => {
      const step = Step.fromJSON(schema, json);
      const result = step.apply(doc);
      if (!result.doc) throw new RangeError(result.failed ?? undefined);
      checkLimits(result.doc, step.getMap());
      checkInserted(step, result.doc);
      return result.doc;
    }, start);
  } catch (error) {
    if (hasCode(error, 'too-large')) throw error;
    throw new GlossError('out-of-step', messages.notebook.invalidEdit(messageOf(error)), { cause: error });
  }
}

export function stepsAfter(db: Database, note: NoteRow, version: number): StepRow[] {
  const sql = 'SELECT client_id, step FROM steps WHERE note_key = ? AND version > ? ORDER BY version';
  return db.all<StepRow>(sql, note.key, version);
}

export interface ReadDocument {
  doc: Node;
  /** Why the note could not be read. `doc` is then only its words. */
  unreadable?: string;
}

export function parseStored(stored: string, steps: StepRow[] = []): ReadDocument {
  try {
    return { doc: applySteps(documentFromJson(JSON.parse(stored)), steps.map(parseStep)) };
  } catch (error) {
    const doc = salvagedDocument([stored, ...steps.map((row) => row.step)].join(''));
    return { doc, unreadable: messageOf(error) };
  }
}

/** The stored document, with any steps that it does not include yet. */
export function readDocument(db: Database, note: NoteRow): ReadDocument {
  const stored = db.get<{ doc: string }>('SELECT doc FROM documents WHERE note_key = ?', note.key);
  return parseStored(stored?.doc ?? '', stepsAfter(db, note, note.folded_version));
}
