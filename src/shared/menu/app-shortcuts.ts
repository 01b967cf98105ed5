import { messages } from '../messages';
import type { NoteSummary } from '../notes/types';
import { action, menu, section } from './elements';
import type { ActionItem, MenuItem } from './model';
import { noteItem } from './note-menu';

export const NOTES_IN_SHORTCUTS = 5;

export type ShortcutNotes = Record<'pinned' | 'recent', Pick<NoteSummary, 'id' | 'title'>[]>;

export function fixedShortcuts(): ActionItem[] {
  return [action('note.new'), action('note.quick'), action('note.fromClipboard'), action('library.search')];
}

/** What Gloss offers from outside its windows: in the tray, the jump list, the dock and the launcher. */
export function appShortcuts({ pinned, recent }: ShortcutNotes): MenuItem[] {
  const listed = (title: string, notes: ShortcutNotes['pinned']): MenuItem | false =>
    notes.length > 0 && { type: 'section', title, items: notes.slice(0, NOTES_IN_SHORTCUTS).map(noteItem) };
  const unpinned = recent.filter(
    ({ id }) => !pinned.slice(0, NOTES_IN_SHORTCUTS).some((note) => note.id === id),
  );
  return menu<MenuItem>(
    fixedShortcuts(),
    listed(messages.library.scopes.pinned, pinned),
    listed(messages.menus.recent, unpinned),
  );
}

/** The dock and the taskbar add these two by themselves. */
export function trayMenu(notes: ShortcutNotes): MenuItem[] {
  return menu<MenuItem>(appShortcuts(notes), section(action('app.show'), action('app.quit')) as MenuItem);
}
