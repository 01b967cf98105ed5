import { hasCode } from '../../../shared/errors';
import { noteMenu } from '../../../shared/menu/note-menu';
import { messages } from '../../../shared/messages';
import type { NoteSummary } from '../../../shared/notes/types';
import { call } from '../../base/host/host';
import type { ContextMenu } from '../../base/menus/context-menu';
import { noteResponder } from '../../notes/list/note-actions';
import { NotePreview } from './previews';

/** The menu of a note in any list. `open` is how that list opens its notes. */
export function noteContextMenu(open: (noteId: string) => void): ContextMenu<NoteSummary> {
  return {
    label: () => messages.menus.noteActions,
    build: noteMenu,
    responders: (current) => [
      { 'note.open': (noteId) => (noteId ? { run: () => open(noteId) } : undefined) },
      noteResponder(current),
    ],
    preview: ({ id, title }) => ({
      name: title || messages.library.untitled,
      content: <NotePreview noteId={id} />,
      command: { id: 'note.open', argument: id },
    }),
    async reload({ id, trashed }) {
      try {
        const note = await call('note.summary', { noteId: id });
        return note.trashed === trashed ? note : undefined;
      } catch (error) {
        if (hasCode(error, 'not-found')) return undefined;
        throw error;
      }
    },
  };
}
