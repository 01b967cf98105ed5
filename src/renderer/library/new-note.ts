import type { Node } from 'prosemirror-model';
import { blankDocument } from '../../shared/document/schema';
import { openNewNote } from '../editor/open-note';
import { showScope, useLibrary } from './store';

/** Starts a note, in a list where it can be seen. */
export function newNote(doc: Node = blankDocument()): void {
  const { scope, query } = useLibrary.getState();
  if (scope.kind !== 'all' || query) showScope({ kind: 'all' });
  openNewNote(doc);
}
