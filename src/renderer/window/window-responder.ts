import type { Responder } from '../../shared/actions/chain';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { openability } from '../../shared/web/openable';
import { openNote } from '../editor/open-note';
import { notesExist } from '../library/note-exists';
import { quickOpen } from '../library/quick-open';
import { showCommandPalette } from '../menus/CommandPalette';
import { openAddress } from '../selection/open-address';
import { copyText } from '../share/clipboard';

async function openIfThere(noteId: string): Promise<void> {
  if (!(await notesExist(noteId))) throw new GlossError('not-found', messages.glossLinks.noteDeleted);
  openNote(noteId, { focus: true });
}

/** What every window can do. */
export const windowResponder: Responder = {
  'note.open': (noteId) => (noteId ? { run: () => openIfThere(noteId) } : 'hidden'),
  'library.quickOpen': () => ({ run: quickOpen }),
  'link.open': (url) => (url && openability(url) !== 'never' ? { run: () => openAddress(url) } : 'disabled'),
  'link.copy': (url) => (url ? { run: () => copyText(url) } : 'hidden'),
  'app.commands': () => ({ run: showCommandPalette }),
};
