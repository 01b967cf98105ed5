import type { Responder } from '../../shared/actions/chain';
import { blankDocument } from '../../shared/document/schema';
import { openNewNote } from '../editor/open-note';
import { showScope, useLibrary } from '../library/store';
import { openAddress } from '../selection/open-address';
import { showAbout } from './About';
import { showPane, toggleSidebar, useLayout } from './layout';

function newNote(): void {
  const { scope, query } = useLibrary.getState();
  if (scope.kind !== 'all' || query) showScope({ kind: 'all' });
  openNewNote(blankDocument());
}

function showTag(label: string): void {
  showScope({ kind: 'tag', label });
  if (useLayout.getState().panes === 1) showPane('list');
}

export const windowResponder: Responder = {
  'note.new': () => ({ run: newNote }),
  'chip.open': (label) => (label ? { run: () => showTag(label) } : 'hidden'),
  'link.open': (url) => (url ? { run: () => openAddress(url) } : 'hidden'),
  'view.sidebar': () => ({ state: useLayout.getState().isSidebarOpen ? 'on' : 'off', run: toggleSidebar }),
  'view.list': () => (useLayout.getState().panes === 1 ? { run: () => showPane('list') } : 'hidden'),
  'app.about': () => ({ run: showAbout }),
};
