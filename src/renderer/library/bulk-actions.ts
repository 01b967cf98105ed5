import { actionsIn } from '../../shared/actions/catalogue';
import type { Handler, Offer, Responder } from '../../shared/actions/chain';
import type { ExportFormat } from '../../shared/api/transfer';
import { messages } from '../../shared/messages';
import type { NoteTally } from '../../shared/notes/types';
import { isTagLabel, tagKey } from '../../shared/text/tag-labels';
import { closeNote, useOpenNote } from '../editor/open-note';
import { saveAll } from '../editor/sessions';
import { confirm } from '../feedback/dialogs';
import { showToast, withStatus } from '../feedback/toasts';
import { offerUndo } from '../feedback/undo';
import { download } from '../host/browser-calls';
import { addressOf, call, isDesktop } from '../host/host';
import { exportPdf, printNotes } from '../paper/load';
import { stopChoosing, useChosen } from './chosen';
import { askForTag } from './note-edits';
import { leaveNotes } from './open-row';

const text = messages.library;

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

export async function eraseNotes(noteIds: string[] | 'all'): Promise<void> {
  if (noteIds !== 'all') leaveNotes(noteIds);
  const { noteId = '', summary } = useOpenNote.getState();
  if (noteIds === 'all' ? summary?.trashed : noteIds.includes(noteId)) closeNote();
  stopChoosing();
  await call('notes.erase', { noteIds });
  // It takes the place of any offer to undo their move to the Trash.
  showToast({ text: text.erased });
}

export async function askToErase(noteIds: string[] | 'all', count: number): Promise<void> {
  const question = {
    title: text.eraseQuestion(count),
    detail: messages.menus.eraseWarning,
    confirm: messages.menus.erase,
  };
  if (await confirm({ ...question, destructive: true })) await eraseNotes(noteIds);
}

const working = (work: Promise<void>) => withStatus(text.working, work);

async function setTrashed(noteIds: string[], trashed: boolean): Promise<void> {
  const reopen = trashed ? leaveNotes(noteIds) : undefined;
  stopChoosing();
  await working(call('notes.update', { noteIds, trashed }));
  offerUndo((trashed ? text.deletedMany : text.restoredMany)(noteIds.length), () =>
    working(call('notes.update', { noteIds, trashed: !trashed })).then(reopen),
  );
}

const shareOf = (some: number, all: number) => (some === 0 ? 'off' : some === all ? 'on' : 'mixed');
const tagAll = (noteIds: string[], label: string, isWanted: boolean) =>
  working(call('notes.tag', { noteIds, label, isWanted }));

/** While notes are being chosen, they are answered for in place of the open note. */
const withChosen =
  (
    place: 'library' | 'trash' | 'either',
    offer: (noteIds: () => string[], tally: NoteTally, argument: string) => Offer | false,
  ): Handler =>
  (argument = '') => {
    const { ids, tally = { count: 0, pinned: 0, trashed: 0, tags: [] } } = useChosen.getState();
    if (!ids) return undefined;
    const isThere =
      place === 'either' || (tally.count > 0 && tally.trashed === tally.count) === (place === 'trash');
    const offered = isThere && offer(() => [...ids], tally, argument);
    return !offered ? 'hidden' : ids.size > 0 ? offered : 'disabled';
  };

const oneOnly = withChosen('either', () => false);

export const chosenResponder: Responder = {
  'note.pin': withChosen('library', (ids, { pinned, count }) => ({
    state: shareOf(pinned, count),
    run: () => working(call('notes.update', { noteIds: ids(), pinned: pinned === 0 || pinned < count })),
  })),
  'note.tag': withChosen('library', (ids, { tags, count }, label) => {
    const state = shareOf(tags.find((tag) => tagKey(tag.label) === tagKey(label))?.count ?? 0, count);
    return isTagLabel(label) && { state, run: () => tagAll(ids(), label, state !== 'on') };
  }),
  'note.newTag': withChosen('library', (ids) => ({
    async run() {
      const label = await askForTag();
      if (label) await tagAll(ids(), label, true);
    },
  })),
  'note.export': withChosen('either', (ids) => ({ run: () => exportNotes(ids()) })),
  'note.exportHtml': withChosen('either', (ids) => ({ run: () => exportNotes(ids(), 'html') })),
  'note.exportPdf': withChosen('either', (ids) => ({ run: () => exportPdf(ids(), text.notes) })),
  'note.print': withChosen('either', (ids) => ({ run: () => printNotes(ids()) })),
  'note.delete': withChosen('library', (ids) => ({ run: () => setTrashed(ids(), true) })),
  'note.restore': withChosen('trash', (ids) => ({ run: () => setTrashed(ids(), false) })),
  'notes.erase': withChosen('trash', (ids) => ({ run: () => askToErase(ids(), ids().length) })),
  'note.openWindow': oneOnly,
  'note.copyLink': oneOnly,
  'note.rename': oneOnly,
  'note.duplicate': oneOnly,
  'note.history': oneOnly,
  'find.open': oneOnly,
  'find.openReplace': oneOnly,
  ...Object.fromEntries(
    actionsIn('share').map((id) => [
      id,
      (subject?: string) => (subject === 'note' ? oneOnly(subject) : undefined),
    ]),
  ),
};
