import { FileText, Plus } from 'lucide';
import type { Handler, Responder } from '../../shared/actions/chain';
import { titledDocument, titleKey } from '../../shared/document/plain-text';
import { messages } from '../../shared/messages';
import type { SortOrder } from '../../shared/settings';
import { openNote, useOpenNote } from '../editor/open-note';
import { call } from '../host/host';
import { pick, type PickerOption } from '../menus/Picker';
import { showPane } from '../window/layout';
import { updateSettings, useSettings } from '../window/settings';
import { askToErase, exportNotes } from './bulk-actions';
import { stopChoosing, useChosen } from './chosen';
import { shortDate } from './dates';
import { newNote } from './new-note';
import { useOverview } from './overview';
import { useLibrary } from './store';

const NOTES_OFFERED = 12;

async function notesToOpen(typed: string): Promise<PickerOption<() => void>[]> {
  const text = typed.trim();
  const exceptNoteId = text ? undefined : useOpenNote.getState().noteId;
  const notes = await call('notes.titled', { text, exceptNoteId, limit: NOTES_OFFERED });
  const options = notes.map(({ id, title, editedAt }) => ({
    icon: FileText,
    title: title || messages.library.untitled,
    detail: shortDate(editedAt),
    value: () => openNote(id, { focus: true }),
  }));
  if (text && !notes.some(({ title }) => titleKey(title) === titleKey(text)))
    options.push({
      icon: Plus,
      title: text,
      detail: messages.chips.newNote,
      value: () => newNote(titledDocument(text)),
    });
  return options;
}

const sorting =
  (sortOrder: SortOrder): Handler =>
  () => ({
    state: useSettings.getState().sortOrder === sortOrder ? 'on' : 'off',
    run: () => updateSettings({ sortOrder }),
  });

function startChoosing(): void {
  showPane('list');
  useChosen.setState({ ids: new Set() });
  document.querySelector<HTMLElement>('.note-list')?.focus();
}

export const libraryResponder: Responder = {
  'library.quickOpen': () => ({
    run: async () => (await pick({ ...messages.library.quickOpen, find: notesToOpen }))?.(),
  }),
  'library.choose': () =>
    useChosen.getState().ids ? { state: 'on', run: stopChoosing } : { state: 'off', run: startChoosing },
  'library.exportAll': () => ({ run: () => exportNotes() }),
  'library.askToEmptyTrash': () => {
    const count = useOverview.getState().overview?.counts.trash;
    return count && useLibrary.getState().scope.kind === 'trash'
      ? { run: () => askToErase('all', count) }
      : 'hidden';
  },
  'sort.edited': sorting('edited'),
  'sort.created': sorting('created'),
  'sort.title': sorting('title'),
};
