import { messages } from '../../../shared/messages';
import { confirm } from '../../base/dialogs/dialogs';
import { showToast, withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { shortTitle } from '../../notes/list/short-title';
import { closeNote, useOpenNote } from '../../notes/open/open-note';
import { notesExist } from '../../notes/saving/note-exists';
import { saveAll } from '../../notes/saving/saving';

export async function undoImport(importId: string): Promise<void> {
  // An edited note is spared only if the notebook knows of the edit.
  await saveAll();
  const { removed, kept } = await withStatus(messages.library.working, call('import.undo', { importId }));
  const { noteId } = useOpenNote.getState();
  if (noteId && !(await notesExist(noteId))) closeNote();
  const { undone, keptEdited } = messages.transfer;
  showToast({ text: kept > 0 ? `${undone(removed)} ${keptEdited(kept)}` : undone(removed), lingers: true });
}

/** It may have been made long ago, so the question says what it brought. */
export async function askToUndo(): Promise<void> {
  const { importId, count, titles } = await call('import.latest', {});
  const { undoQuestion, undoDetail: detail, undo } = messages.importing;
  const quote = [...titles.map(shortTitle), ...(count > titles.length ? ['…'] : [])].join('\n');
  const title = undoQuestion(messages.library.noteCount(count));
  if (await confirm({ title, detail, quote, confirm: undo, destructive: true })) await undoImport(importId);
}
