import type { Handler, Responder } from '../../../shared/actions/chain';
import { asNote, documentFromText } from '../../../shared/document/plain-text';
import { writeCondition } from '../../../shared/query/syntax';
import type { SortOrder } from '../../../shared/settings/settings';
import { showPane, toggleSidebar, useLayout } from '../../base/layout/layout';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { newBlankNote } from '../../notes/list/blank-note';
import { stopChoosing, useChosen } from '../../notes/list/chosen';
import { showSearch } from '../../notes/list/library';
import { newNote } from '../../notes/list/new-note';
import { useOverview } from '../../notes/list/overview';
import { askToErase } from './bulk-actions';
import { newNoteFromClipboard } from './clipboard-note';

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

function showTag(label: string): void {
  showSearch(`${writeCondition({ kind: 'tag', value: label })} `);
  if (useLayout.getState().panes === 1) showPane('list');
}

/** What only the library's window can do. */
export const libraryResponder: Responder = {
  'note.new': (text) => ({ run: () => (text ? newNote(asNote(documentFromText(text))) : newBlankNote()) }),
  'note.fromClipboard': () => ({ run: newNoteFromClipboard }),
  'library.showTag': (label) => (label ? { run: () => showTag(label) } : 'hidden'),
  'view.sidebar': () => ({ state: useLayout.getState().isSidebarOpen ? 'on' : 'off', run: toggleSidebar }),
  'view.list': () => (useLayout.getState().panes === 1 ? { run: () => showPane('list') } : 'hidden'),

  'library.choose': () =>
    useChosen.getState().ids ? { state: 'on', run: stopChoosing } : { state: 'off', run: startChoosing },

  'library.askToEmptyTrash': () => {
    const count = useOverview.getState().overview?.counts.trash;
    return count ? { run: () => askToErase('all', count) } : 'disabled';
  },
  'sort.edited': sorting('edited'),
  'sort.created': sorting('created'),
  'sort.title': sorting('title'),
};
