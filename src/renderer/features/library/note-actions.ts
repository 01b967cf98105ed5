import { noteLink } from '../../../shared/actions/links';
import { messages } from '../../../shared/messages';
import type { NoteSummary } from '../../../shared/notes/types';
import { isTagLabel, tagKey } from '../../../shared/text/tag-labels';
import { offerUndo } from '../../base/actions/undo-offer';
import { copyText } from '../../base/feedback/clipboard';
import { call } from '../../base/host/host';
import { isLibrary } from '../../base/host/view';
import { keepEvenIfBlank } from '../../notes/list/blank-note';
import type { NoteActions } from '../../notes/list/note-actions';
import { leaveNotes } from '../../notes/list/open-row';
import { shortTitle } from '../../notes/list/short-title';
import { askToErase, eraseNotes } from './bulk-actions';
import { askForTag, duplicateNote, renameNote, tagNote } from './note-edits';

async function moveToTrash({ id: noteId, title }: NoteSummary): Promise<void> {
  const reopen = leaveNotes([noteId]);
  await call('note.update', { noteId, trashed: true });
  offerUndo(messages.library.deleted(shortTitle(title)), () =>
    call('note.update', { noteId, trashed: false }).then(reopen),
  );
}

async function restore({ id: noteId, title }: NoteSummary): Promise<void> {
  await call('note.update', { noteId, trashed: false });
  offerUndo(messages.touch.restored(shortTitle(title)), () => call('note.update', { noteId, trashed: true }));
}

async function addNewTag(noteId: string): Promise<void> {
  const label = await askForTag();
  if (label) await tagNote(noteId, label, true);
}

export const libraryNoteActions: NoteActions = (withNote) => ({
  'note.rename': withNote('library', ({ id }) => ({ run: () => renameNote(id) })),
  'note.duplicate': withNote('library', ({ id }) => ({ run: () => duplicateNote(id) })),

  'note.copyLink': withNote('library', ({ id }) => ({
    run: () => copyText(noteLink(keepEvenIfBlank(id))),
  })),
  'note.openWindow': withNote('library', ({ id }) =>
    isLibrary ? { run: () => call('window.openNote', { noteId: keepEvenIfBlank(id) }) } : undefined,
  ),
  'note.pin': withNote('library', ({ id, pinned }) => ({
    state: pinned ? 'on' : 'off',
    run: () => call('note.update', { noteId: id, pinned: !pinned }),
  })),
  'note.tag': withNote('library', ({ id, tags }, label = '') => {
    const hasIt = tags.some((tag) => tagKey(tag) === tagKey(label));
    return isTagLabel(label)
      ? { state: hasIt ? 'on' : 'off', run: () => tagNote(id, label, !hasIt) }
      : undefined;
  }),
  'note.newTag': withNote('library', ({ id }) => ({ run: () => addNewTag(id) })),
  'note.delete': withNote('library', (note) => ({ run: () => moveToTrash(note) })),
  'note.restore': withNote('trash', (note) => ({ run: () => restore(note) })),
  'notes.erase': withNote('trash', ({ id }) => ({ run: () => askToErase([id], 1) })),
  'note.erase': withNote('trash', ({ id }, confirmed) =>
    confirmed === id ? { run: () => eraseNotes([id]) } : undefined,
  ),
  'library.emptyTrash': withNote('trash', (_note, confirmed) =>
    confirmed ? { run: () => eraseNotes('all') } : undefined,
  ),
});
