import { useState } from 'react';
import { messages } from '../../../shared/messages';
import { MAX_PDF_NOTES, type PaperName, paperNames, usualPaper } from '../../../shared/settings/paper';
import { Choice } from '../../base/controls/Choice';
import { showDialog } from '../../base/dialogs/dialogs';
import { FormDialog } from '../../base/dialogs/prompt';
import { startProgress } from '../../base/feedback/progress';
import { showToast } from '../../base/feedback/toasts';
import { call, isDesktop, onHostEvent } from '../../base/host/host';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { saveAll } from '../../notes/saving/saving';
import { checkCount, printNotes } from './print';

const text = messages.pdf;

function PaperDialog({ count, close }: { count: number; close: (paper?: PaperName) => void }) {
  const [paper, setPaper] = useState(useSettings.getState().pdfPaper ?? usualPaper(navigator.language));
  return (
    <FormDialog
      title={text.title}
      confirm={text.confirm}
      focusesConfirm
      onCancel={() => close()}
      onSubmit={() => close(paper)}
    >
      {count > 1 && <p>{text.several(count, MAX_PDF_NOTES)}</p>}
      <Choice
        label={text.paper}
        value={paper}
        options={paperNames.map((name) => [name, text.papers[name]])}
        onChange={setPaper}
      />
    </FormDialog>
  );
}

export async function exportPdf(noteIds: string[], name: string): Promise<void> {
  if (!isDesktop) return printNotes(noteIds);
  checkCount(noteIds.length);
  const paper = await showDialog<PaperName>((close) => <PaperDialog count={noteIds.length} close={close} />);
  if (!paper) return;
  updateSettings({ pdfPaper: paper });
  // The pages are drawn from the notebook, and would lack what has not reached it.
  if (!(await saveAll())) return showToast({ text: text.unsaved, isError: true });
  const progress = startProgress(text.making, () => call('pdf.cancel', {}));
  const total = noteIds.length;
  const stopListening = onHostEvent('pdf.progress', ({ done }) =>
    progress.update(text.progress(done, total), done / total),
  );
  try {
    const report = await call('pdf.export', { noteIds, paper, name });
    if (!report) return;
    const lines = [text.saved(report.path), ...report.warnings.slice(0, 3)];
    showToast({ text: lines.join(' '), lingers: true, isError: report.warnings.length > 0 });
  } finally {
    stopListening();
    progress.end();
  }
}
