import type { Responder } from '../../shared/actions/chain';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { openability } from '../../shared/web/openable';
import { copyText } from '../base/feedback/clipboard';
import { showCommandPalette } from '../features/commands/CommandPalette';
import { quickOpen } from '../features/navigation/quick-open';
import { openAddress } from '../features/selection/open-address';
import { openNote } from '../notes/open/open-note';
import { notesExist } from '../notes/saving/note-exists';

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
