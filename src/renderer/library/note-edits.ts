import { closeHistory } from 'prosemirror-history';
import { Transform } from 'prosemirror-transform';
import { setTag, setTitle } from '../../shared/document/commands/notes';
import { plainText, splitTitle } from '../../shared/document/plain-text';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { MAX_QUERY_LENGTH } from '../../shared/query/syntax';
import { isTagLabel, MAX_TAG_LENGTH } from '../../shared/text/tag-labels';
import { sessionFor } from '../editor/sessions';
import { prompt } from '../feedback/prompt';
import { call } from '../host/host';
import { newNote } from './new-note';

const text = messages.library;

/** Edits a note that may not be open, as a step that Undo in that note takes back. */
export async function editNote(noteId: string, edit: (transform: Transform) => void): Promise<void> {
  const session = await sessionFor(noteId);
  if (session.unreadable) throw new GlossError('unreadable', messages.editor.unreadable(session.unreadable));
  const transaction = closeHistory(session.state.tr);
  edit(transaction);
  session.dispatch(transaction);
  await session.sync();
  // Reading it brings the list up to date now, and not at the next pause in typing.
  await call('note.summary', { noteId });
}

async function titleOf(noteId: string): Promise<string> {
  return splitTitle(plainText((await sessionFor(noteId)).state.doc)).title;
}

export async function renameNote(noteId: string): Promise<void> {
  const initial = await titleOf(noteId);
  const title = await prompt({
    ...text.rename,
    initial,
    problemWith: (typed) => (typed ? undefined : text.rename.blank),
  });
  if (title === undefined || title === initial) return;
  await editNote(noteId, (transform) => setTitle(transform, title));
  await call('note.relabelLinks', { noteId, oldTitle: initial.slice(0, MAX_QUERY_LENGTH) });
}

export async function duplicateNote(noteId: string): Promise<void> {
  const copy = new Transform((await sessionFor(noteId)).state.doc);
  setTitle(copy, text.copyTitle((await titleOf(noteId)) || text.untitled));
  newNote(copy.doc);
}

export function tagNote(noteId: string, label: string, isWanted: boolean): Promise<void> {
  return editNote(noteId, (transform) => setTag(transform, label, isWanted));
}

export async function askForTag(
  wording: Record<'title' | 'field' | 'confirm', string> = text.newTag,
  initial?: string,
): Promise<string | undefined> {
  const labelOf = (typed: string) => typed.replace(/^#/, '');
  const problemWith = (typed: string) =>
    isTagLabel(labelOf(typed)) ? undefined : text.newTag.invalid(MAX_TAG_LENGTH);
  const typed = await prompt({ ...wording, initial, problemWith });
  return typed && labelOf(typed);
}
