import { Hash, type IconNode, NotebookText, Pin, Trash2 } from 'lucide';
import { messages } from '../../../shared/messages';
import type { Scope } from '../../../shared/notes/types';
import { tagKey } from '../../../shared/text/tag-labels';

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
