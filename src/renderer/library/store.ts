import { create } from 'zustand';
import type { Scope } from '../../shared/api';
import { chainChanged } from '../actions/responders';

interface Library {
  scope: Scope;
  query: string;
}

/** Which notes the list shows. */
export const useLibrary = create<Library>(() => ({ scope: { kind: 'all' }, query: '' }));
useLibrary.subscribe(chainChanged);

export function showScope(scope: Scope): void {
  useLibrary.setState({ scope, query: '' });
}
