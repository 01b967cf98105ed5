import * as v from 'valibot';
import type { Json } from '../document/json';
import type {
  HistoryEntry,
  LibraryOverview,
  NoteSummary,
  NoteTally,
  Page,
  SaveResult,
  StoredNote,
  Warnings,
} from '../notes/types';
import { MAX_QUERY_LENGTH } from '../query/syntax';
import { type Settings, settingsSchema } from '../settings/settings';
import { servedBy, takes } from './declare';
import { count, id, json, nothing, page, text } from './fields';
import type { AttachmentText } from './files';
import type { UndoReport } from './transfer';

const sort = v.optional(settingsSchema.entries.sortOrder, 'edited');
/** The version of the schema that a document or steps were written for. */
const schemaVersion = v.optional(v.pipe(count, v.minValue(1)), 1);
const noteStates = { pinned: v.optional(v.boolean()), trashed: v.optional(v.boolean()) };

/** Notes, their history and the settings. */
export const notebookApi = servedBy('notebook', {
  'library.overview': takes(nothing).gives<LibraryOverview>(),
  /** Renames a tag and those nested in it, in every note. A name that is in use merges them, and `null` removes them. */
  'library.renameTag': takes(v.object({ from: text(1_000), to: v.nullable(text(1_000)) })).givesNothing(),
  'notes.list': takes(v.object({ ...page, sort })).gives<Page<NoteSummary>>(),
  'notes.listIds': takes(v.object({ ...page, sort })).gives<string[]>(),
  'notes.tally': takes(v.object({ noteIds: v.array(id) })).gives<NoteTally>(),
  'notes.update': takes(v.object({ noteIds: v.array(id), ...noteStates })).givesNothing(),
  'notes.tag': takes(
    v.object({ noteIds: v.array(id), label: text(1_000), isWanted: v.boolean() }),
  ).givesNothing(),
  /** Deletes notes in the Trash for good: those named, or all. */
  'notes.erase': takes(v.object({ noteIds: v.union([v.array(id), v.literal('all')]) })).givesNothing(),
  'note.create': takes(v.object({ noteId: id, doc: json, schemaVersion })).gives<NoteSummary & Warnings>(),
  /** Deletes a note for good, unless it has been edited, pinned or moved to the Trash. */
  'note.discard': takes(v.object({ noteId: id })).givesNothing(),
  'note.read': takes(v.object({ noteId: id })).gives<StoredNote>(),
  'note.summary': takes(v.object({ noteId: id })).gives<NoteSummary>(),
  /** Saves a window's steps, and gives those of other windows. It has nothing to do with sync between devices. */
  'note.sync': takes(
    v.object({ noteId: id, clientId: id, version: count, steps: v.array(json), schemaVersion }),
  ).gives<SaveResult>(),
  'note.update': takes(v.object({ noteId: id, ...noteStates })).gives<NoteSummary>(),
  'note.backlinks': takes(v.object({ noteId: id })).gives<NoteSummary[]>(),
  /** The note that a link with only this title leads to. */
  'note.linkedBy': takes(v.object({ title: text(MAX_QUERY_LENGTH) })).gives<NoteSummary | null>(),
  'note.relabelLinks': takes(v.object({ noteId: id, oldTitle: text(MAX_QUERY_LENGTH) })).givesNothing(),
  'history.list': takes(v.object({ noteId: id })).gives<HistoryEntry[]>(),
  'history.read': takes(v.object({ noteId: id, versionId: count })).gives<Json>(),
  /** Adds the note as it is now to its history. */
  'history.keep': takes(v.object({ noteId: id })).givesNothing(),
  'settings.read': takes(nothing).gives<Settings>(),
  'settings.update': takes(v.partial(settingsSchema)).gives<true>(),
  /** The latest import: how many of its notes still exist, and the first few titles. */
  'import.latest': takes(nothing).gives<{ importId: string; count: number; titles: string[] }>(),
  /** Without an id, the latest import. */
  'import.undo': takes(v.object({ importId: v.optional(id) })).gives<UndoReport>(),
  /** A file that is pending is read next. */
  'attachment.text': takes(v.object({ src: text(100) })).gives<AttachmentText>(),
});
