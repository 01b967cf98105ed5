import type { Responder } from '../../../shared/actions/chain';
import type { ExportFormat } from '../../../shared/api/transfer';
import { messages } from '../../../shared/messages';
import { showToast, withStatus } from '../../base/feedback/toasts';
import { download } from '../../base/host/browser-calls';
import { addressOf, call, isDesktop } from '../../base/host/host';
import { withChosen } from '../../notes/list/chosen';
import type { NoteActions } from '../../notes/list/note-actions';
import { saveAll } from '../../notes/saving/saving';

/** Without ids, every note. */
export async function exportNotes(noteIds?: string[], format?: ExportFormat): Promise<void> {
  await saveAll();
  const report = await withStatus(messages.transfer.exporting, call('export.notes', { noteIds, format }));
  if (!report) return;
  const { exported, exportedTo, exportName } = messages.transfer;
  if (!isDesktop) download(`${exportName}.zip`, addressOf(report.location));
  const lines = [
    exported(report.exported),
    ...(isDesktop ? [exportedTo(report.location)] : []),
    ...report.warnings.slice(0, 3),
  ];
  showToast({ text: lines.join(' '), lingers: true, isError: report.warnings.length > 0 });
}

export const exportNoteActions: NoteActions = (withNote) => ({
  'note.export': withNote('library', ({ id }) => ({ run: () => exportNotes([id]) })),
  'note.exportHtml': withNote('library', ({ id }) => ({ run: () => exportNotes([id], 'html') })),
});

export const exportResponder: Responder = {
  'note.export': withChosen('either', (ids) => ({ run: () => exportNotes(ids()) })),
  'note.exportHtml': withChosen('either', (ids) => ({ run: () => exportNotes(ids(), 'html') })),
  'library.exportAll': () => ({ run: () => exportNotes() }),
  'library.exportAllHtml': () => ({ run: () => exportNotes(undefined, 'html') }),
};
