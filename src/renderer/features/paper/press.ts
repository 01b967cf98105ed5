import { summarize } from '../../../shared/document/plain-text';
import { documentFromJson } from '../../../shared/document/schema';
import { messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import type { PaperName } from '../../../shared/settings/paper';
import { call, onHostEvent } from '../../base/host/host';
import { drawOnPaper, PIXELS_PER_INCH } from './draw';

async function draw(noteId: string, paper: PaperName) {
  try {
    const doc = documentFromJson((await call('note.read', { noteId })).doc);
    const [note] = await drawOnPaper([doc], paper);
    // It becomes the title of the PDF.
    document.title = summarize(doc).title || messages.library.untitled;
    return { height: (note?.offsetHeight ?? 0) / PIXELS_PER_INCH };
  } catch (error) {
    return { problem: messageOf(error).slice(0, 10_000) };
  }
}

/** The work of the unseen window from which the desktop makes PDFs. */
export function startPress(): void {
  onHostEvent(
    'pdf.draw',
    ({ noteId, paper }) => void draw(noteId, paper).then((drawn) => call('pdf.reportDrawn', drawn)),
  );
}
