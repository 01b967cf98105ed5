import type { Responder } from '../../shared/actions/chain';
import { GlossError, hasCode } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { openability } from '../../shared/selection/openable';
import { openNote } from '../editor/open-note';
import { call } from '../host/host';
import { quickOpen } from '../library/quick-open';
import { showCommandPalette } from '../menus/CommandPalette';
import { openAddress } from '../selection/open-address';
import { copyText } from '../share/clipboard';

/** A link or a launcher's entry can outlive its note. The open note then stays. */
async function openIfThere(noteId: string): Promise<void> {
  try {
    await call('note.summary', { noteId });
  } catch (error) {
    throw hasCode(error, 'not-found') ? new GlossError('not-found', messages.glossLinks.noteDeleted) : error;
  }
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
