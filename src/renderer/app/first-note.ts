import { isNoteId } from '../../shared/actions/links';
import { hasCode } from '../../shared/errors';
import { isLibrary, windowView } from '../base/host/view';
import { useSettings } from '../base/settings/settings';
import { fetchRow } from '../notes/list/listing';
import { sessionFor } from '../notes/saving/saving';

/** The note that a window opens on. Its address names one, so that a page that is reloaded, or has crashed, comes back to it. */
export async function firstNote(): Promise<string | undefined> {
  const named = location.hash.slice(1);
  if (named === 'none') return undefined;
  const noteId = isNoteId(named) ? named : isLibrary ? useSettings.getState().lastNoteId : null;
  try {
    if (noteId) return (await sessionFor(noteId)).noteId;
  } catch (error) {
    // Opening it again shows the cause in the editor's place.
    if (!hasCode(error, 'not-found') || windowView === 'note') return noteId ?? undefined;
  }
  return isLibrary ? (await fetchRow(0))?.id : undefined;
}
