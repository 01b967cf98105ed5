import './sidebar.css';
import { TextSearch, type IconNode } from 'lucide';
import type { MouseEvent } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection, type Selection } from 'react-aria-components';
import type { Scope } from '../../shared/api';
import { savedSearchMenu } from '../../shared/menu/search-menus';
import { messages } from '../../shared/messages';
import type { SavedSearch } from '../../shared/settings';
import { Icon } from '../controls/Icon';
import { showContextMenu, type ContextMenu } from '../menus/context-menu';
import { savedAs } from '../search/saved-searches';
import { showPane } from '../window/layout';
import { useSettings } from '../window/settings';
import { useOverview } from './overview';
import { scopeIcons, scopeKey, scopeTitle } from './scopes';
import { showScope, showSearch, useLibrary } from './store';

const text = messages.library;

interface Place {
  id: string;
  title: string;
  icon: IconNode;
  count?: number;
  show(): void;
  menu?: ContextMenu<undefined>;
}

function scopePlace(scope: Scope, count: number | undefined): Place {
  return {
    id: scopeKey(scope),
    title: scopeTitle(scope),
    icon: scopeIcons[scope.kind],
    count,
    show: () => showScope(scope),
  };
}

function savedPlace({ id, name, query }: SavedSearch): Place {
  const menu = { label: messages.search.savedActions, build: () => savedSearchMenu(id) };
  return { id, title: name, icon: TextSearch, show: () => showSearch(query), menu };
}

function placeItem({ id, title, icon, count, menu }: Place) {
  const onContextMenu = ({ currentTarget: row, nativeEvent: event }: MouseEvent<HTMLElement>) =>
    menu && showContextMenu(menu, undefined, { row, event });
  return (
    <ListBoxItem key={id} id={id} className="place" textValue={title} onContextMenu={onContextMenu}>
      <Icon shape={icon} />
      <span className="one-line">{title}</span>
      <small>{count ? count.toLocaleString() : ''}</small>
    </ListBoxItem>
  );
}

const placeSection = (title: string, places: Place[]) =>
  places.length > 0 && (
    <ListBoxSection>
      <Header>{title}</Header>
      {places.map(placeItem)}
    </ListBoxSection>
  );

export function Sidebar() {
  const { overview } = useOverview();
  const savedSearches = useSettings((settings) => settings.savedSearches);
  const current = useLibrary(({ scope, query }) => savedAs(savedSearches, query)?.id ?? scopeKey(scope));
  const fixed = (['all', 'pinned', 'trash'] as const).map((kind) =>
    scopePlace({ kind }, overview?.counts[kind]),
  );
  const saved = savedSearches.map(savedPlace);
  const tags = overview?.tags.map(({ label, count }) => scopePlace({ kind: 'tag', label }, count)) ?? [];
  const choose = (keys: Selection) => {
    // Choosing the current place again empties the selection. It then only ends a search.
    const [key = current] = keys;
    [...fixed, ...saved, ...tags].find(({ id }) => id === key)?.show();
    showPane('list');
  };
  return (
    <nav className="sidebar" aria-label={text.sidebar}>
      <div className="pane-header">
        <h1>{messages.appName}</h1>
      </div>
      <div className="places">
        <ListBox
          aria-label={text.sidebar}
          selectionMode="single"
          escapeKeyBehavior="none"
          selectedKeys={[current]}
          onSelectionChange={choose}
        >
          {fixed.map(placeItem)}
          {placeSection(messages.search.saved, saved)}
          {placeSection(text.tags, tags)}
        </ListBox>
        {overview?.tags.length === 0 && <p>{text.noTags}</p>}
      </div>
    </nav>
  );
}
