import { create } from 'zustand';
import type { Scope } from '../../../shared/notes/types';
import { chainChanged } from '../../base/actions/responders';

export interface Library {
  scope: Scope;
  query: string;
  /** The user has turned down a near spelling for this query. */
  exact: boolean;
}

/** Which notes the list shows. */
export const useLibrary = create<Library>(() => ({ scope: { kind: 'all' }, query: '', exact: false }));

export function showScope(scope: Scope): void {
  useLibrary.setState({ scope, query: '', exact: false });
}

/** Searches the Trash while that is showing, and otherwise all notes. */
export function searchFor(query: string): void {
  if (query !== useLibrary.getState().query) useLibrary.setState({ query, exact: false });
}

/** Starts a search of all notes, wherever the list was. */
export function showSearch(query: string): void {
  useLibrary.setState({ scope: { kind: 'all' }, query, exact: false });
}

export function followLibrary(): void {
  useLibrary.subscribe(chainChanged);
}
