import type { Json } from '../document/json';
import type { MarkedText } from '../query/snippet';
import type { TagCount } from '../text/tag-labels';

export interface NoteSummary {
  id: string;
  title: string;
  preview: string;
  createdAt: number;
  editedAt: number;
  pinned: boolean;
  trashed: boolean;
  tags: string[];
}

export interface StoredNote {
  summary: NoteSummary;
  doc: Json;
  /** How many steps the document has taken. */
  version: number;
  /** The version of the schema that `doc` is in. */
  schemaVersion: number;
  /** Why the note takes no edits. `doc` is then as much as could be read: at the least, its words. */
  unreadable?: string;
}

export interface SearchHit extends NoteSummary {
  match: {
    title: MarkedText;
    snippet: MarkedText;
    /** The picture or PDF whose text the snippet is from. A picture may have no name. */
    attachment?: { src: string; name: string };
  };
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

export interface IndexProgress {
  done: number;
  total: number;
}

export interface SearchResults extends Page<SearchHit> {
  /** Nothing matched what was typed, so these are the results for this. */
  correctedQuery?: string;
  /** Little matched what was typed, and this would find more. */
  suggestedQuery?: string;
  /** The index is being built, so notes may be missing. */
  indexing?: IndexProgress;
  /** This search was abandoned, because a newer one arrived. */
  isSuperseded?: true;
}

export interface LibraryOverview {
  counts: { all: number; pinned: number; trash: number };
  tags: TagCount[];
}

export interface Warnings {
  /** What was sent but could not be kept. */
  warnings?: string[];
}

export interface SaveResult extends Warnings {
  /** How many of the window's own steps are now stored. */
  confirmed: number;
  /** Steps from other windows that follow those. */
  remote: Json[];
}

/** What some notes have in common. */
export interface NoteTally {
  count: number;
  pinned: number;
  trashed: number;
  tags: TagCount[];
}

export interface HistoryEntry {
  id: number;
  editedAt: number;
}

/** A part of the notebook that a list shows. */
export type Scope = { kind: 'all' | 'pinned' | 'trash' } | { kind: 'tag'; label: string };
