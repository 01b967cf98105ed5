import type { Responder } from '../../shared/actions/chain';
import { writeCondition } from '../../shared/query/syntax';
import { openability } from '../../shared/selection/openable';
import { openNote } from '../editor/open-note';
import { newNote } from '../library/new-note';
import { showSearch } from '../library/store';
import { showCommandPalette } from '../menus/CommandPalette';
import { openAddress } from '../selection/open-address';
import { copyText } from '../share/clipboard';
import { showAbout } from './About';
import { showPane, toggleSidebar, useLayout } from './layout';

function showTag(label: string): void {
  showSearch(`${writeCondition({ kind: 'tag', value: label })} `);
  if (useLayout.getState().panes === 1) showPane('list');
}

export const windowResponder: Responder = {
  'note.new': () => ({ run: () => newNote() }),
  'note.open': (noteId) => (noteId ? { run: () => openNote(noteId, { focus: true }) } : 'hidden'),
  'library.showTag': (label) => (label ? { run: () => showTag(label) } : 'hidden'),
  'link.open': (url) => (url && openability(url) !== 'never' ? { run: () => openAddress(url) } : 'disabled'),
  'link.copy': (url) => (url ? { run: () => copyText(url) } : 'hidden'),
  'app.commands': () => ({ run: showCommandPalette }),
  'view.sidebar': () => ({ state: useLayout.getState().isSidebarOpen ? 'on' : 'off', run: toggleSidebar }),
  'view.list': () => (useLayout.getState().panes === 1 ? { run: () => showPane('list') } : 'hidden'),
  'app.about': () => ({ run: showAbout }),
};
