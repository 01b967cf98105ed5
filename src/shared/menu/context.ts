import type { Platform } from '../actions/shortcut';
import type { NoteSummary } from '../notes/types';
import type { Settings } from '../settings/settings';
import type { TagCount } from '../text/tag-labels';

/** What the elements that load can ask of the notebook. */
export interface MenuSources {
  tags(): Promise<TagCount[]>;
  notesTagged(label: string, limit: number): Promise<NoteSummary[]>;
  relatedNotes(noteId: string): Promise<NoteSummary[]>;
  recentNotes(limit: number): Promise<NoteSummary[]>;
}

/** What a function that builds a menu can read. */
export interface MenuContext {
  platform: Platform;
  settings: Settings;
  /** Absent where there is no notebook to ask, and then the async elements are left out. */
  notebook?: MenuSources;
}
