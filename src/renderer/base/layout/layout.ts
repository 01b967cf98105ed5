import { create } from 'zustand';
import { chainChanged } from '../actions/responders';
import { isLibrary, windowView } from '../host/view';
import { useSettings } from '../settings/settings';

interface Layout {
  /** How many panes fit side by side. */
  panes: 1 | 2 | 3;
  /** Which one shows when only one fits. */
  front: 'list' | 'editor';
  isSidebarOpen: boolean;
}

/** In rem, so that larger text gets fewer panes. */
const PANE_WIDTHS = [44, 64];

/** Whether it was left open where it fits beside the others. */
const SIDEBAR_KEY = 'sidebar';

function fitting(): Pick<Layout, 'panes' | 'isSidebarOpen'> {
  // A query's em is the browser's own size, which the page's does not change.
  const scale = useSettings.getState().interfaceSize / 100;
  const panes = (1 +
    PANE_WIDTHS.filter((width) => matchMedia(`(min-width: ${width * scale}em)`).matches)
      .length) as Layout['panes'];
  return { panes, isSidebarOpen: panes === 3 && localStorage.getItem(SIDEBAR_KEY) !== 'closed' };
}

export const useLayout = create<Layout>(() => ({ ...fitting(), front: 'editor' }));

/** Set at once and not by React, since a pane must be visible before anything in it can take the focus. */
function applyToPage({ panes, front, isSidebarOpen }: Layout): void {
  Object.assign(document.body.dataset, { panes, front, sidebar: isSidebarOpen ? 'open' : 'closed' });
  chainChanged();
}

function refit(): void {
  // Printing lays the page out for the paper, and then for the screen again.
  if (!matchMedia('print').matches && fitting().panes !== useLayout.getState().panes)
    useLayout.setState(fitting());
}

export function showPane(front: Layout['front']): void {
  if (!isLibrary) return;
  useLayout.setState(({ panes, isSidebarOpen }) => ({ front, isSidebarOpen: panes === 3 && isSidebarOpen }));
}

export function toggleSidebar(): void {
  const { panes, isSidebarOpen } = useLayout.getState();
  if (panes === 3) localStorage.setItem(SIDEBAR_KEY, isSidebarOpen ? 'closed' : 'open');
  useLayout.setState({ isSidebarOpen: !isSidebarOpen });
}

export function followLayout(): void {
  applyToPage(useLayout.getState());
  useLayout.subscribe(applyToPage);
  document.body.dataset.view = windowView;
  window.addEventListener('resize', refit);
  useSettings.subscribe(({ interfaceSize }, before) => interfaceSize !== before.interfaceSize && refit());
}
