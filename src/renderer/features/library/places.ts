import { type IconNode, TextSearch } from 'lucide';
import { tagMenu, trashMenu } from '../../../shared/menu/library-menus';
import { savedSearchMenu } from '../../../shared/menu/search-menus';
import { messages } from '../../../shared/messages';
import type { Scope } from '../../../shared/notes/types';
import { MAX_LIST_LENGTH, type SavedSearch } from '../../../shared/settings/settings';
import type { ContextMenu } from '../../base/menus/context-menu';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { showScope, showSearch } from '../../notes/list/library';
import { scopeIcons, scopeKey, scopeTitle } from '../../notes/list/scopes';
import type { TagRow } from './tag-tree';

/** A row of the sidebar. */
export interface Place {
  id: string;
  title: string;
  icon: IconNode;
  count?: number;
  /** For a place that notes can be dropped on. */
  scope?: Scope;
  show(): void;
  menu?: ContextMenu<undefined>;
  tag?: TagRow & { isCollapsed: boolean };
}

export function scopePlace(scope: Scope, count: number | undefined): Place {
  return {
    id: scopeKey(scope),
    title: scopeTitle(scope),
    icon: scopeIcons[scope.kind],
    count,
    scope,
    show: () => showScope(scope),
    menu: scope.kind === 'trash' ? { label: () => scopeTitle(scope), build: trashMenu } : undefined,
  };
}

export function savedPlace({ id, name, query }: SavedSearch): Place {
  const menu = { label: () => messages.search.savedActions, build: () => savedSearchMenu(id) };
  return { id, title: name, icon: TextSearch, show: () => showSearch(query), menu };
}

export function tagPlace(tag: TagRow, isCollapsed: boolean): Place {
  const { label, count } = tag;
  const menu = { label: () => messages.tags.actions, build: () => tagMenu(label) };
  return { ...scopePlace({ kind: 'tag', label }, count), menu, tag: { ...tag, isCollapsed } };
}

export function setCollapsed(key: string, isCollapsed: boolean): void {
  const others = useSettings.getState().collapsedTags.filter((other) => other !== key);
  updateSettings({ collapsedTags: [...others, ...(isCollapsed ? [key] : [])].slice(-MAX_LIST_LENGTH) });
}
