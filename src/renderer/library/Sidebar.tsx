import './sidebar.css';
import { Header, ListBox, ListBoxItem, ListBoxSection, type Selection } from 'react-aria-components';
import type { Scope } from '../../shared/api';
import { messages } from '../../shared/messages';
import { Icon } from '../controls/Icon';
import { showPane } from '../window/layout';
import { useOverview } from './overview';
import { scopeIcons, scopeKey, scopeTitle } from './scopes';
import { showScope, useLibrary } from './store';

const text = messages.library;

interface Place {
  scope: Scope;
  count?: number;
}

function placeItem({ scope, count }: Place) {
  return (
    <ListBoxItem key={scopeKey(scope)} id={scopeKey(scope)} className="place" textValue={scopeTitle(scope)}>
      <Icon shape={scopeIcons[scope.kind]} />
      <span className="one-line">{scopeTitle(scope)}</span>
      <small>{count ? count.toLocaleString() : ''}</small>
    </ListBoxItem>
  );
}

export function Sidebar() {
  const { overview } = useOverview();
  const current = useLibrary((state) => state.scope);
  const fixed = (['all', 'pinned', 'trash'] as const).map((kind): Place => ({
    scope: { kind },
    count: overview?.counts[kind],
  }));
  const tags =
    overview?.tags.map(({ label, count }): Place => ({ scope: { kind: 'tag', label }, count })) ?? [];
  const choose = (keys: Selection) => {
    // Choosing the current place again empties the selection. It then only ends a search.
    const [key = scopeKey(current)] = keys;
    showScope([...fixed, ...tags].find(({ scope }) => scopeKey(scope) === key)?.scope ?? current);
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
          selectedKeys={[scopeKey(current)]}
          onSelectionChange={choose}
        >
          {fixed.map(placeItem)}
          {tags.length > 0 && (
            <ListBoxSection>
              <Header>{text.tags}</Header>
              {tags.map(placeItem)}
            </ListBoxSection>
          )}
        </ListBox>
        {overview?.tags.length === 0 && <p>{text.noTags}</p>}
      </div>
    </nav>
  );
}
