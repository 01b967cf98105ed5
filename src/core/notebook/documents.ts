import type { Node } from 'prosemirror-model';
import { AttrStep, DocAttrStep, ReplaceAroundStep, ReplaceStep, Step } from 'prosemirror-transform';
import type { Json } from '../../shared/document/json';
import { checkLimits } from '../../shared/document/limits';
import { salvagedDocument } from '../../shared/document/salvage';
import { documentFromJson, schema } from '../../shared/document/schema';
import { inCurrentNames, SCHEMA_VERSION, unknownAttributes } from '../../shared/document/versions';
import { GlossError, hasCode, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Database } from './database';
import type { NoteRow } from './note-rows';

export interface StepRow {
  client_id: string;
  step: string;
  schema_version: number;
}

export interface DocumentRow {
  doc: string;
  schema_version: number;
}

export const parseStep = (row: StepRow) => inCurrentNames(JSON.parse(row.step) as Json, row.schema_version);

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

/** ProseMirror applies a step that sets an unknown attribute, and changes nothing. */
function ignoredAttribute(step: Step, doc: Node): string | undefined {
  if (!(step instanceof AttrStep || step instanceof DocAttrStep)) return undefined;
  const node = step instanceof AttrStep ? doc.nodeAt(step.pos) : doc;
  return node && !Object.hasOwn(node.attrs, step.attr) ? `${node.type.name}.${step.attr}` : undefined;
}

export function applySteps(start: Node, steps: Json[], onIgnored?: (attribute: string) => void): Node {
  try {
    return steps.reduce((doc, json) => {
      const step = Step.fromJSON(schema, json);
      const result = step.apply(doc);
      if (!result.doc) throw new RangeError(result.failed ?? undefined);
      checkLimits(result.doc, step.getMap());
      checkInserted(step, result.doc);
      const ignored = ignoredAttribute(step, doc);
      if (ignored) onIgnored?.(ignored);
      return result.doc;
    }, start);
  } catch (error) {
    if (hasCode(error, 'too-large')) throw error;
    throw new GlossError('out-of-step', messages.notebook.invalidEdit(messageOf(error)), { cause: error });
  }
}

export function stepsAfter(db: Database, note: NoteRow, version: number): StepRow[] {
  const sql =
    'SELECT client_id, step, schema_version FROM steps WHERE note_key = ? AND version > ? ORDER BY version';
  return db.all<StepRow>(sql, note.key, version);
}

export interface ReadDocument {
  doc: Node;
  /** The version of the schema that the document is stored in. */
  schemaVersion: number;
  /** Why the note must not be edited. `doc` is then as much as could be read: at the least, its words. */
  unreadable?: string;
}

export function parseStored(stored: DocumentRow, steps: StepRow[] = []): ReadDocument {
  const schemaVersion = stored.schema_version;
  const isNewer = [stored, ...steps].some((row) => row.schema_version > SCHEMA_VERSION);
  try {
    const json = inCurrentNames(JSON.parse(stored.doc) as Json, schemaVersion);
    const doc = applySteps(documentFromJson(json), steps.map(parseStep));
    // Saving an edit would write the document back without what this schema lacks.
    const isReadOnly = isNewer || unknownAttributes(json).length > 0;
    return { doc, schemaVersion, unreadable: isReadOnly ? messages.notebook.newerNote : undefined };
  } catch (error) {
    const doc = salvagedDocument([stored.doc, ...steps.map((row) => row.step)].join(''));
    return { doc, schemaVersion, unreadable: isNewer ? messages.notebook.newerNote : messageOf(error) };
  }
}

/** The stored document, with any steps that it does not include yet. */
export function readDocument(db: Database, note: NoteRow): ReadDocument {
  const stored = db.get<DocumentRow>(
    'SELECT doc, schema_version FROM documents WHERE note_key = ?',
    note.key,
  );
  return parseStored(
    stored ?? { doc: '', schema_version: SCHEMA_VERSION },
    stepsAfter(db, note, note.compacted_version),
  );
}
