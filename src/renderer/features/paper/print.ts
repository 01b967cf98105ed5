import { summarize } from '../../../shared/document/plain-text';
import { documentFromJson } from '../../../shared/document/schema';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { MAX_PDF_NOTES } from '../../../shared/settings/paper';
import { withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { saveAll, sessionFor } from '../../notes/saving/saving';
import { clearPaper, drawOnPaper } from './draw';

export function checkCount(count: number): void {
  if (count > MAX_PDF_NOTES) throw new GlossError('too-large', messages.pdf.tooMany(count, MAX_PDF_NOTES));
}

async function documentsOf(noteIds: string[]) {
  // The window's own copy of one note has its edits even while they cannot be saved.
  if (noteIds.length === 1) return Promise.all(noteIds.map(async (id) => (await sessionFor(id)).state.doc));
  await saveAll();
  return Promise.all(
    noteIds.map(async (noteId) => documentFromJson((await call('note.read', { noteId })).doc)),
  );
}

/** Hands whole notes to the system's print dialog, which can also save a PDF. */
export async function printNotes(noteIds: string[]): Promise<void> {
  checkCount(noteIds.length);
  const docs = await withStatus(messages.library.working, documentsOf(noteIds));
  // The narrower of the usual papers, so that what fits here fits both.
  await withStatus(messages.library.working, drawOnPaper(docs, 'a4'));
  const { title } = document;
  // The dialog offers it as the name of a file.
  if (docs.length === 1 && docs[0]) document.title = summarize(docs[0]).title || title;
  const putAway = () => {
    clearPaper();
    document.title = title;
  };
  window.addEventListener('afterprint', putAway, { once: true });
  window.print();
}
