import type { Node } from 'prosemirror-model';
import { salvagedDocument } from '../../../shared/document/salvage';
import { documentFromJson } from '../../../shared/document/schema';
import { SCHEMA_VERSION } from '../../../shared/document/versions';
import { messages } from '../../../shared/messages';
import type { StoredNote } from '../../../shared/notes/types';

/** A stored note's document. A page can outlive its host, so a newer host may send one that this page can only show. */
export function readableDocument({ doc, schemaVersion, unreadable }: StoredNote): {
  doc: Node;
  unreadable?: string;
} {
  if (schemaVersion <= SCHEMA_VERSION) return { doc: documentFromJson(doc), unreadable };
  return { doc: salvagedDocument(JSON.stringify(doc)), unreadable: messages.notebook.newerNote };
}
