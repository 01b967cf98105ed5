import type { Handler, Offer, Responder } from '../../shared/actions/chain';
import { noteLink } from '../../shared/actions/links';
import { messages } from '../../shared/messages';
import type { NoteSummary } from '../../shared/notes/types';
import { clip } from '../../shared/text/clip';
import { isTagLabel, tagKey } from '../../shared/text/tag-labels';
import { sessionFor } from '../editor/sessions';
import { offerUndo } from '../feedback/undo';
import { call } from '../host/host';
import { exportPdf, printNotes } from '../paper/load';
import { copyText } from '../share/clipboard';
import { shareResponder } from '../share/share-responder';
import { isLibrary } from '../window/view';
import { keepEvenIfBlank } from './blank-note';
import { askToErase, eraseNotes, exportNotes } from './bulk-actions';
import { askForTag, duplicateNote, renameNote, tagNote } from './note-edits';
import { leaveNotes } from './open-row';

export const shortTitle = (title: string) => clip(title, 40) || messages.library.untitled;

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

/** What can be done to a note, wherever one is shown. */
export function noteResponder(currentNote: () => NoteSummary | undefined): Responder {
  const withNote =
    (
      place: 'library' | 'trash',
      offer: (note: NoteSummary, argument?: string) => Offer | undefined,
    ): Handler =>
    (argument) => {
      const note = currentNote();
      return note && ((note.trashed === (place === 'trash') && offer(note, argument)) || 'hidden');
    };
  return {
    ...shareResponder('note', () => {
      const note = currentNote();
      return note && (async () => (await sessionFor(note.id)).state.doc);
    }),
    'note.rename': withNote('library', ({ id }) => ({ run: () => renameNote(id) })),
    'note.duplicate': withNote('library', ({ id }) => ({ run: () => duplicateNote(id) })),
    'note.history': withNote('library', ({ id }) => ({
      run: async () => (await import('../history/HistoryDialog')).showHistory(id),
    })),
    'note.export': withNote('library', ({ id }) => ({ run: () => exportNotes([id]) })),
    'note.exportHtml': withNote('library', ({ id }) => ({ run: () => exportNotes([id], 'html') })),
    'note.exportPdf': withNote('library', ({ id, title }) => ({
      run: () => exportPdf([id], clip(title, 80) || messages.library.untitled),
    })),
    'note.print': withNote('library', ({ id }) => ({ run: () => printNotes([id]) })),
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
  };
}
