import type { Node } from 'prosemirror-model';
import { create } from 'zustand';
import { blankDocument } from '../../../shared/document/schema';
import { hasCode, messageOf } from '../../../shared/errors';
import type { NoteSummary } from '../../../shared/notes/types';
import type { Query } from '../../../shared/query/parse';
import { chainChanged } from '../../base/actions/responders';
import { call, onLibraryChange } from '../../base/host/host';
import { isLibrary, isPassing } from '../../base/host/view';
import { showPane } from '../../base/layout/layout';
import { updateSettings } from '../../base/settings/settings';
import { sessionFor, startNote, useSaving, whileUnfinished } from '../saving/saving';
import type { NoteSession } from '../saving/session';

export interface OpenOptions {
  /** Move the focus into the note, and on a narrow window bring it to the front. */
  focus?: boolean;
  /** Highlight these, and scroll to the best. */
  matches?: Query;
}

interface OpenNote {
  /** Set as soon as a note is chosen. The rest follows once it has loaded. */
  noteId?: string;
  shown?: { session: NoteSession } & OpenOptions;
  summary?: NoteSummary;
  error?: string;
}

export const useOpenNote = create<OpenNote>(() => ({}));

let addressTimer: number | undefined;

const isCurrent = (noteId: string) => useOpenNote.getState().noteId === noteId;

async function refreshSummary(noteId: string): Promise<void> {
  const { session } = useOpenNote.getState().shown ?? {};
  if (session?.isDraft) return;
  // A new note is saved first, or the request for its summary could arrive before the note exists.
  if (session?.noteId === noteId && !session.isInNotebook) await Promise.allSettled([session.save()]);
  if (!isCurrent(noteId)) return;
  try {
    const summary = await call('note.summary', { noteId });
    if (isCurrent(noteId)) useOpenNote.setState({ summary });
  } catch (error) {
    // A new note may not have arrived yet, and a lost host is reported by the list and by saving.
    if (!hasCode(error, 'not-found') && !hasCode(error, 'disconnected')) throw error;
  }
}

function show(session: NoteSession, options: OpenOptions): void {
  const { noteId } = session;
  const { summary } = useOpenNote.getState();
  if (options.focus) showPane('editor');
  useOpenNote.setState(
    { noteId, shown: { session, ...options }, summary: summary?.id === noteId ? summary : undefined },
    true,
  );
  void refreshSummary(noteId);
  if (isLibrary) updateSettings({ lastNoteId: noteId });
  // Not at once, since browsers limit how often a page may do this.
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => history.replaceState(null, '', `#${noteId}`), 100);
}

const handToLibrary = (noteId: string) =>
  call('host.perform', { id: 'note.showInLibrary', argument: noteId });

export function openNote(noteId: string, options: OpenOptions = {}): void {
  if (isPassing) void handToLibrary(noteId);
  else openHere(noteId, options);
}

export function openHere(noteId: string, options: OpenOptions = {}): void {
  useOpenNote.setState({ noteId });
  sessionFor(noteId).then(
    (session) => isCurrent(noteId) && show(session, options),
    (error: unknown) => isCurrent(noteId) && useOpenNote.setState({ noteId, error: messageOf(error) }, true),
  );
}

export function openNewNote(doc: Node): void {
  const session = startNote(doc);
  if (isPassing) void whileUnfinished(session.save().then(() => handToLibrary(session.noteId)));
  else show(session, { focus: true });
}

export function openDraft(): void {
  show(startNote(blankDocument(), { isDraft: true }), { focus: true });
}

export function closeNote(): void {
  useOpenNote.setState({}, true);
  showPane('list');
}

export function followOpenNote(): void {
  useOpenNote.subscribe(chainChanged);
  onLibraryChange(() => {
    const { noteId } = useOpenNote.getState();
    if (noteId) void refreshSummary(noteId);
  });
  useSaving.subscribe(({ replaced }, before) => {
    if (replaced !== before.replaced && replaced && replaced.old === useOpenNote.getState().shown?.session) {
      openHere(replaced.byNoteId);
    }
  });
}
