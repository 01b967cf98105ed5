import { call, onLibraryChange } from '../../base/host/host';

/** A link, a launcher's entry or the way back can outlive its note. One in the Trash still exists. */
export async function notesExist(...noteIds: string[]): Promise<boolean> {
  return (await call('notes.tally', { noteIds })).count === noteIds.length;
}

/** Calls `forget` whenever some of the notes that `known` names have been deleted for good. */
export function watchForErased(known: () => string[], forget: (erased: Set<string>) => void): void {
  const look = async () => {
    const noteIds = [...new Set(known())];
    if (noteIds.length === 0 || (await notesExist(...noteIds))) return;
    const exists = await Promise.all(noteIds.map((id) => notesExist(id)));
    forget(new Set(noteIds.filter((_id, index) => !exists[index])));
  };
  // A lost host is reported by the list of notes, so it is not reported here too.
  onLibraryChange(() => void Promise.allSettled([look()]));
}
