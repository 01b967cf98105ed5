import { FileText, Plus } from 'lucide';
import { titledDocument, titleKey } from '../../../shared/document/plain-text';
import { messages } from '../../../shared/messages';
import { shortDate } from '../../base/controls/dates';
import { call } from '../../base/host/host';
import { pick, type PickerOption } from '../../base/menus/Picker';
import { newNote } from '../../notes/list/new-note';
import { openNote, useOpenNote } from '../../notes/open/open-note';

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

export async function quickOpen(): Promise<void> {
  (await pick({ ...messages.library.quickOpen, find: notesToOpen }))?.();
}
