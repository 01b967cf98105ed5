import type { Handler, Responder } from '../../shared/actions/chain';
import { asNote, documentFromText } from '../../shared/document/plain-text';
import { messages } from '../../shared/messages';
import { writeCondition } from '../../shared/query/syntax';
import { describeQuery } from '../../shared/query/tokens';
import type { SortOrder } from '../../shared/settings/settings';
import { clip } from '../../shared/text/clip';
import { exportPdf } from '../paper/load';
import { showAbout } from '../window/About';
import { showPane, toggleSidebar, useLayout } from '../window/layout';
import { updateSettings, useSettings } from '../window/settings';
import { newBlankNote } from './blank-note';
import { askToErase, exportNotes } from './bulk-actions';
import { stopChoosing, useChosen } from './chosen';
import { newNoteFromClipboard } from './clipboard-note';
import { fetchIds, useListing, type Listing } from './listing';
import { newNote } from './new-note';
import { useOverview } from './overview';
import { scopeTitle } from './scopes';
import { showSearch } from './store';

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

async function exportListAsPdf({ scope, query, total }: Listing): Promise<void> {
  const name = query.trim() ? clip(describeQuery(query), 60) : scopeTitle(scope);
  await exportPdf(await fetchIds(0, total), name);
}

/** What only the library's window can do. */
export const libraryResponder: Responder = {
  'note.new': (text) => ({ run: () => (text ? newNote(asNote(documentFromText(text))) : newBlankNote()) }),
  'note.fromClipboard': () => ({ run: newNoteFromClipboard }),
  'library.showTag': (label) => (label ? { run: () => showTag(label) } : 'hidden'),
  'view.sidebar': () => ({ state: useLayout.getState().isSidebarOpen ? 'on' : 'off', run: toggleSidebar }),
  'view.list': () => (useLayout.getState().panes === 1 ? { run: () => showPane('list') } : 'hidden'),
  'app.about': () => ({ run: showAbout }),
  'app.settings': (page) => ({
    run: async () => (await import('../settings/SettingsDialog')).showSettings(page),
  }),
  'library.exportPdf': () => {
    const { listing } = useListing.getState();
    const title = listing?.query.trim() ? messages.pdf.exportResults : undefined;
    return listing?.total ? { title, run: () => exportListAsPdf(listing) } : 'disabled';
  },
  'library.choose': () =>
    useChosen.getState().ids ? { state: 'on', run: stopChoosing } : { state: 'off', run: startChoosing },
  'library.exportAll': () => ({ run: () => exportNotes() }),
  'library.exportAllHtml': () => ({ run: () => exportNotes(undefined, 'html') }),
  'library.askToEmptyTrash': () => {
    const count = useOverview.getState().overview?.counts.trash;
    return count ? { run: () => askToErase('all', count) } : 'disabled';
  },
  'sort.edited': sorting('edited'),
  'sort.created': sorting('created'),
  'sort.title': sorting('title'),
};
