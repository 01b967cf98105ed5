import { useMemo } from 'react';
import type { Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { addResponders, focusedElement, forward } from '../../base/actions/responders';
import { mountRef } from '../../base/controls/mount';
import { toggleSidebar, useLayout } from '../../base/layout/layout';
import { paneWidthResponder } from '../../base/layout/pane-widths';
import { useSettings } from '../../base/settings/settings';
import { useLibrary } from '../../notes/list/library';
import { searchScope } from '../../notes/list/listing';
import { useOverview } from '../../notes/list/overview';
import { scopeKey } from '../../notes/list/scopes';
import { savedAs } from '../../notes/list/searches';
import { PlaceList } from './PlaceList';
import { savedPlace, scopePlace, tagPlace } from './places';
import { tagRows } from './tag-tree';

const text = messages.library;

/** A sidebar that covers the other panes closes on Escape, and when the focus moves to a pane behind it. */
function closeWhenLeft(sidebar: HTMLElement): () => void {
  const close = () => useLayout.getState().panes < 3 && useLayout.getState().isSidebarOpen && toggleSidebar();
  const listening = new AbortController();
  const options = { signal: listening.signal };
  window.addEventListener(
    'keydown',
    ({ key }) => key === 'Escape' && !document.querySelector('.floating') && close(),
    { ...options, capture: true },
  );
  sidebar.addEventListener(
    'focusout',
    ({ relatedTarget: next }) => next instanceof Element && next.closest('.list-pane, main') && close(),
    options,
  );
  return () => listening.abort();
}

/** Rename means the tag that has the focus, and not the open note. */
const focusedTagResponder: Responder = {
  'note.rename': () => {
    const label = focusedElement().getAttribute('data-tag');
    return label ? forward({ id: 'tag.rename', argument: label }) : undefined;
  },
};

const sidebarRef = mountRef((sidebar) => {
  const cleanUps = [
    closeWhenLeft(sidebar),
    addResponders(sidebar, focusedTagResponder, paneWidthResponder('sidebar')),
  ];
  return () => cleanUps.forEach((cleanUp) => cleanUp());
});

export function Sidebar() {
  const { overview } = useOverview();
  const savedSearches = useSettings((settings) => settings.savedSearches);
  const current = useLibrary(
    ({ scope, query }) =>
      savedAs(savedSearches, query)?.id ?? scopeKey(query.trim() ? searchScope(scope) : scope),
  );
  const collapsed = useSettings((settings) => settings.collapsedTags);
  const groups = useMemo(() => {
    const fixed = (['all', 'pinned', 'trash'] as const).map((kind) =>
      scopePlace({ kind }, overview?.counts[kind]),
    );
    const tags = tagRows(overview?.tags ?? [], collapsed).map((tag) =>
      tagPlace(tag, collapsed.includes(tag.key)),
    );
    return [
      { places: fixed },
      { title: messages.search.saved, places: savedSearches.map(savedPlace) },
      { title: text.tags, places: tags },
    ];
  }, [overview, savedSearches, collapsed]);

  return (
    <nav ref={sidebarRef} className="sidebar" aria-label={text.sidebar}>
      <div className="pane-header">
        <h1>{messages.appName}</h1>
      </div>
      <PlaceList groups={groups} current={current}>
        {overview?.tags.length === 0 && <p>{text.noTags}</p>}
      </PlaceList>
    </nav>
  );
}
