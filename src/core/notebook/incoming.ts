import type { Node } from 'prosemirror-model';
import type { Json } from '../../shared/document/json';
import { checkLimits } from '../../shared/document/limits';
import { documentFromJson } from '../../shared/document/schema';
import {
  inCurrentNames,
  pendingRewrites,
  SCHEMA_VERSION,
  unknownAttributes,
} from '../../shared/document/versions';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Warnings } from '../../shared/notes/types';
import type { DocumentRow } from './documents';

// Documents and steps come from windows and from other programs, which may have been written for an older schema.

function checkVersion(schemaVersion: number): void {
  if (schemaVersion > SCHEMA_VERSION)
    throw new GlossError('invalid-request', messages.notebook.newerSchema(schemaVersion, SCHEMA_VERSION));
}

export function warningsFor(json: Json | Json[], alsoUnknown: string[] = []): string[] | undefined {
  const unknown = [...new Set([...unknownAttributes(json), ...alsoUnknown])];
  return unknown.length > 0 ? [messages.notebook.unknownAttributes(unknown.join(', '))] : undefined;
}

interface IncomingDocument extends Warnings {
  doc: Node;
  /** Set if migrating would move positions. The document is then stored as it was sent, and migrated like any older note. */
  asSent?: DocumentRow;
}

/** Only the names are migrated now, since the sender's next steps count positions in the document that it sent. */
export function incomingDocument(sent: Json, schemaVersion: number): IncomingDocument {
  checkVersion(schemaVersion);
  let json, doc;
  try {
    json = inCurrentNames(sent, schemaVersion);
    doc = documentFromJson(json);
  } catch (error) {
    throw new GlossError('invalid-request', messages.notebook.invalidDocument(messageOf(error)), {
      cause: error,
    });
  }
  checkLimits(doc);
  const warnings = warningsFor(json);
  if (!pendingRewrites(doc, schemaVersion).docChanged) return { doc, warnings };
  // An unknown attribute would make the stored note read-only, so a document that has one is migrated at once.
  if (warnings) return { doc: pendingRewrites(doc, schemaVersion).doc, warnings };
  return { doc, asSent: { doc: JSON.stringify(sent), schema_version: schemaVersion } };
}

export function incomingSteps(sent: Json[], schemaVersion: number): Json[] {
  checkVersion(schemaVersion);
  return sent.map((step) => inCurrentNames(step, schemaVersion));
}
