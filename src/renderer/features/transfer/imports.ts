import type { Responder } from '../../../shared/actions/chain';
import { importExtensions, type ImportProgress, type ImportSummary } from '../../../shared/api/transfer';
import { messages } from '../../../shared/messages';
import { startProgress } from '../../base/feedback/progress';
import { showToast } from '../../base/feedback/toasts';
import { chooseFiles } from '../../base/host/choose-files';
import { call, isDesktop, onHostEvent } from '../../base/host/host';
import { showScope } from '../../notes/list/library';
import { openNote } from '../../notes/open/open-note';
import { importWhatIsDropped } from './drop';
import { uploadAndImport } from './sources';
import { askToUndo, undoImport } from './undo-import';

const text = messages.importing;
const cards = new Map<string, ReturnType<typeof startProgress>>();

function showProgress({ importId, imported, fraction }: ImportProgress): void {
  const card = cards.get(importId) ?? startProgress(text.title, () => call('import.cancel', { importId }));
  cards.set(importId, card);
  card.update(text.soFar(imported), fraction);
}

async function showOutcome(summary: ImportSummary): Promise<void> {
  const { importId, imported, noteIds, skippedCount, warningCount, isCancelled, failure } = summary;
  cards.get(importId)?.end();
  cards.delete(importId);
  // One file is opened. After a long import the user may be writing elsewhere, and is left there.
  if (imported === 1 && noteIds[0]) {
    showScope({ kind: 'all' });
    openNote(noteIds[0], { focus: true });
  }
  const show = async () => (await import('./ImportReport')).showImportReport(summary);
  const hasMore =
    imported === 0 ||
    skippedCount + warningCount + summary.unchanged > 0 ||
    isCancelled ||
    failure !== undefined;
  if (hasMore && !isWriting()) return show();
  showToast({
    text: imported > 0 ? text.imported(imported) : text.nothing,
    isError: hasMore,
    action: hasMore
      ? { title: text.showReport, run: show }
      : { title: text.undo, run: () => undoImport(importId) },
  });
}

let lastInputAt = -Infinity;

/** A dialog would take the next keys from someone who is typing. */
const isWriting = () => performance.now() - lastInputAt < 3_000;

async function choose(isFolder: boolean): Promise<void> {
  lastInputAt = -Infinity;
  if (isDesktop) return call('import.choose', { isFolder });
  const files = await chooseFiles(
    isFolder
      ? { webkitdirectory: true }
      : { accept: importExtensions.map((extension) => `.${extension}`).join() },
  );
  await uploadAndImport(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
}

export const importResponder: Responder = {
  'library.import': () => ({ run: () => choose(false) }),
  'library.importFolder': () => ({ run: () => choose(true) }),
  'library.undoImport': () => ({ run: askToUndo }),
};

/** Imports run in the host, so one goes on through a reload, and any library window shows it. */
export async function followImports(): Promise<void> {
  importWhatIsDropped();
  noticeTyping();
  onHostEvent('import.progress', ({ progress }) => showProgress(progress));
  onHostEvent('import.finished', ({ summary }) => void showOutcome(summary));
  (await call('import.status', {})).running.forEach(showProgress);
}

function noticeTyping(): void {
  window.addEventListener('beforeinput', ({ timeStamp }) => (lastInputAt = timeStamp), true);
}
