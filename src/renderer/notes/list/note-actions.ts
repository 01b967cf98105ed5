import type { Handler, Offer, Responder } from '../../../shared/actions/chain';
import type { NoteSummary } from '../../../shared/notes/types';

/** Makes a handler that offers an action only for a note that is in the given place. */
export type WithNote = (
  place: 'library' | 'trash',
  offer: (note: NoteSummary, argument?: string) => Offer | undefined,
) => Handler;

/** What one feature can do to a note, wherever that note is shown. */
export type NoteActions = (withNote: WithNote, currentNote: () => NoteSummary | undefined) => Responder;

const registered: NoteActions[] = [];

export function registerNoteActions(...added: NoteActions[]): void {
  registered.push(...added);
}

/** Every feature's actions on one note: the open one, a row of the list, or a search result. */
export function noteResponder(currentNote: () => NoteSummary | undefined): Responder {
  const withNote: WithNote = (place, offer) => (argument) => {
    const note = currentNote();
    return note && ((note.trashed === (place === 'trash') && offer(note, argument)) || 'hidden');
  };
  return Object.fromEntries(registered.flatMap((make) => Object.entries(make(withNote, currentNote))));
}
