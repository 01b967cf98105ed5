import { closeHistory } from 'prosemirror-history';
import type { Transform } from 'prosemirror-transform';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { call } from '../../base/host/host';
import { sessionFor } from '../saving/saving';

/** Edits a note that may not be open, as a step that Undo in that note takes back. */
export async function editNote(noteId: string, edit: (transform: Transform) => void): Promise<void> {
  const session = await sessionFor(noteId);
  if (session.unreadable) throw new GlossError('unreadable', messages.editor.unreadable(session.unreadable));
  const transaction = closeHistory(session.state.tr);
  edit(transaction);
  session.dispatch(transaction);
  await session.save();
  // Reading it brings the list up to date now, and not at the next pause in typing.
  await call('note.summary', { noteId });
}
