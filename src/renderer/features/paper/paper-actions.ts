import type { Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { describeQuery } from '../../../shared/query/tokens';
import { clip } from '../../../shared/text/clip';
import { withChosen } from '../../notes/list/chosen';
import { fetchIds, type Listing, useListing } from '../../notes/list/listing';
import type { NoteActions } from '../../notes/list/note-actions';
import { scopeTitle } from '../../notes/list/scopes';
// Printing is rare, so its code loads when it is first used.

const printNotes = async (noteIds: string[]) => (await import('./print')).printNotes(noteIds);

const exportPdf = async (noteIds: string[], name: string) =>
  (await import('./export-pdf')).exportPdf(noteIds, name);

async function exportListAsPdf({ scope, query, total }: Listing): Promise<void> {
  const name = query.trim() ? clip(describeQuery(query), 60) : scopeTitle(scope);
  await exportPdf(await fetchIds(0, total), name);
}

export const paperNoteActions: NoteActions = (withNote) => ({
  'note.exportPdf': withNote('library', ({ id, title }) => ({
    run: () => exportPdf([id], clip(title, 80) || messages.library.untitled),
  })),
  'note.print': withNote('library', ({ id }) => ({ run: () => printNotes([id]) })),
});

export const paperResponder: Responder = {
  'note.exportPdf': withChosen('either', (ids) => ({ run: () => exportPdf(ids(), messages.library.notes) })),
  'note.print': withChosen('either', (ids) => ({ run: () => printNotes(ids()) })),
  'library.exportPdf': () => {
    const { listing } = useListing.getState();
    const title = listing?.query.trim() ? messages.pdf.exportResults : undefined;
    return listing?.total ? { title, run: () => exportListAsPdf(listing) } : 'disabled';
  },
};
