import type { IndexProgress } from '../notes/types';
import type { Settings } from '../settings/settings';
import type { DesktopEvent } from './desktop';
import type { TransferEvent } from './transfer';

export type HostEvent =
  | DesktopEvent
  | TransferEvent
  | { type: 'library.changed' }
  | { type: 'note.edited'; noteId: string; version: number }
  | { type: 'settings.changed'; settings: Settings }
  /** Anything may have changed: another process wrote to the notebook, or events were missed. */
  | { type: 'notebook.stale' }
  | { type: 'notebook.damaged'; message: string }
  | { type: 'dictionaries.changed' }
  /** Without `progress`, the index is complete again. */
  | { type: 'search.indexing'; progress?: IndexProgress }
  | { type: 'problem'; message: string }
  /** Something went wrong, and Gloss has put it right. */
  | { type: 'notice'; message: string }
  | { type: 'window.reload' };
