import { Transform } from 'prosemirror-transform';
import { setTag } from '../../../shared/document/commands/notes';
import { blankDocument } from '../../../shared/document/schema';
import { call } from '../../base/host/host';
import { openNewNote, useOpenNote } from '../open/open-note';
import { saveAll } from '../saving/saving';
import type { NoteSession } from '../saving/session';
import { useLibrary } from './library';
import { newNote } from './new-note';

/** The note that New Note made last, for as long as it is open. */
let blank: NoteSession | undefined;

/** In a tag's list, the note has that tag, and so the list can stay. */
export function newBlankNote(): void {
  const { scope, query } = useLibrary.getState();
  const doc = new Transform(blankDocument());
  if (scope.kind === 'tag' && !query) setTag(doc, scope.label, true);
  (doc.docChanged ? openNewNote : newNote)(doc.doc);
  blank = useOpenNote.getState().shown?.session;
}

/** Stops a blank note from being discarded, when it has been linked to or opened in another window. */
export function keepEvenIfBlank(noteId: string): string {
  if (blank?.noteId === noteId) blank = undefined;
  return noteId;
}

/** The notebook has the last word, since only it knows whether another window has written in the note. */
async function discardIfUntouched(session: NoteSession): Promise<void> {
  // A file may still be on its way into it.
  await saveAll();
  if (session.isSaved && session.version === 0 && !session.viewer)
    await call('note.discard', { noteId: session.noteId });
}

/** A note that New Note made is deleted again if it is left with nothing written in it. */
export function discardBlankNotes(): void {
  useOpenNote.subscribe(({ shown }) => {
    if (!blank || shown?.session === blank) return;
    void discardIfUntouched(blank);
    blank = undefined;
  });
}
