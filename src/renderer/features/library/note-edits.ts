import { Transform } from 'prosemirror-transform';
import { setTag, setTitle } from '../../../shared/document/commands/notes';
import { plainText, splitTitle } from '../../../shared/document/plain-text';
import { messages } from '../../../shared/messages';
import { MAX_QUERY_LENGTH } from '../../../shared/query/syntax';
import { isTagLabel, MAX_TAG_LENGTH } from '../../../shared/text/tag-labels';
import { prompt } from '../../base/dialogs/prompt';
import { call } from '../../base/host/host';
import { newNote } from '../../notes/list/new-note';
import { editNote } from '../../notes/open/edit-note';
import { sessionFor } from '../../notes/saving/saving';

const text = messages.library;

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
