import type { Node } from 'prosemirror-model';
import { openNewNote } from '../open/open-note';
import { showScope, useLibrary } from './library';

/** Starts a note, in a list where it can be seen. */
export function newNote(doc: Node): void {
  const { scope, query } = useLibrary.getState();
  if (scope.kind !== 'all' || query) showScope({ kind: 'all' });
  openNewNote(doc);
}
