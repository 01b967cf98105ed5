import { Hash, NotebookText, Pin, Trash2, type IconNode } from 'lucide';
import type { Scope } from '../../shared/api';
import { tagKey } from '../../shared/document/tags';
import { messages } from '../../shared/messages';

export const scopeIcons: Record<Scope['kind'], IconNode> = {
  all: NotebookText,
  pinned: Pin,
  trash: Trash2,
  tag: Hash,
};

export function scopeTitle(scope: Scope): string {
  return scope.kind === 'tag' ? scope.label : messages.library.scopes[scope.kind];
}

export function scopeKey(scope: Scope): string {
  return scope.kind === 'tag' ? `#${tagKey(scope.label)}` : scope.kind;
}
