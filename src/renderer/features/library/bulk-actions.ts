import { actionsIn } from '../../../shared/actions/catalogue';
import type { Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { isTagLabel, tagKey } from '../../../shared/text/tag-labels';
import { offerUndo } from '../../base/actions/undo-offer';
import { confirm } from '../../base/dialogs/dialogs';
import { showToast, withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { stopChoosing, withChosen } from '../../notes/list/chosen';
import { leaveNotes } from '../../notes/list/open-row';
import { closeNote, useOpenNote } from '../../notes/open/open-note';
import { askForTag } from './note-edits';

const text = messages.library;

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
