import type { MarkedText } from './query/snippet';

/** A ProseMirror node or step, as its `toJSON` gives it. */
export type Json = Record<string, unknown>;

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
  /** Why the stored note could not be read. `doc` is then only its words, and the note takes no edits. */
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
  /** A newer search took this one's turn, and it was not carried out. */
  isSuperseded?: true;
}

export interface TagCount {
  label: string;
  count: number;
}

export interface LibraryOverview {
  counts: { all: number; pinned: number; trash: number };
  tags: TagCount[];
}

export interface SyncResult {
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

export interface NoteVersion {
  id: number;
  editedAt: number;
}

export interface Backup {
  name: string;
  madeAt: number;
  size: number;
}

export interface ExportReport {
  exported: number;
  warnings: string[];
}
