import type { NoteActions } from '../../notes/list/note-actions';

export const historyNoteActions: NoteActions = (withNote) => ({
  'note.history': withNote('library', ({ id }) => ({
    run: async () => (await import('./HistoryDialog')).showHistory(id),
  })),
});
