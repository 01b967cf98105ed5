import { FileText, Plus } from 'lucide';
import { titledDocument, titleKey } from '../../shared/document/plain-text';
import { messages } from '../../shared/messages';
import { openNote, useOpenNote } from '../editor/open-note';
import { call } from '../host/host';
import { pick, type PickerOption } from '../menus/Picker';
import { shortDate } from './dates';
import { newNote } from './new-note';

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
