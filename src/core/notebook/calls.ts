import type { CallOf, Handlers } from '../../shared/api/calls';
import { toJson } from '../../shared/document/json';
import {
  claimReading,
  readAttachmentText,
  recogniseAgain,
  releaseReading,
  storeReading,
  type Reading,
  type ReadingJob,
} from './attachment-texts';
import { relabelLinksTo, renameTagEverywhere, tagNotes, undoImport, updateNotes } from './bulk-edits';
import { keepVersion, listVersions, readVersion } from './history';
import { latestImport } from './imports';
import { incomingDocument } from './incoming';
import { backlinks, keyOfTitled } from './links';
import { libraryOverview, listNoteIds, listNotes, tallyNotes } from './listing';
import { findNote, requireNote, summariesOf, toSummary } from './note-rows';
import type { Notebook } from './notebook';
import { discardNote, eraseNotes, insertNote } from './notes';
import { readSettings, updateSettings } from './settings';

/** What a host asks of the notebook for its background work. These are no part of the API, so no page can name one. */
export function upkeepCalls(notebook: Notebook) {
  const { db } = notebook;
  return {
    compact: () => notebook.compactPending(),
    claimReading: ({ wantedHash }: { wantedHash?: string }) => claimReading(db, wantedHash),
    releaseReading: (job: ReadingJob) => releaseReading(db, job),
    storeReading: ({ job, reading }: { job: ReadingJob; reading: Reading }) => storeReading(db, job, reading),
    recogniseAgain: () => recogniseAgain(db),
  };
}

export type UpkeepCalls = ReturnType<typeof upkeepCalls>;

/** The notebook's part of the API. */
export function notebookCalls(notebook: Notebook) {
  const { db, emit } = notebook;
  const changingLibrary = <Result>(result: Result) => {
    emit({ type: 'library.changed' });
    return result;
  };
  const upToDate = <Result>(read: () => Result) => {
    notebook.compactPending();
    return read();
  };
  const summaryOf = (noteId: string) => toSummary(requireNote(db, noteId));
  return {
    'library.overview': () => libraryOverview(db),
    'library.renameTag': (params) => renameTagEverywhere(notebook, params),
    'notes.list': (params) => listNotes(db, params),
    'notes.listIds': (params) => listNoteIds(db, params),
    'notes.tally': ({ noteIds }) => tallyNotes(db, noteIds),
    'notes.update': (params) => updateNotes(notebook, params),
    'notes.tag': (params) => tagNotes(notebook, params),
    'notes.erase': ({ noteIds }) => changingLibrary(eraseNotes(db, noteIds)),
    // The window chooses the id, so that typing need not wait, and a retry finds the note that it made.
    'note.create': ({ noteId, doc: json, schemaVersion }) => {
      const existing = findNote(db, noteId);
      if (existing) return changingLibrary(toSummary(existing));
      const { warnings, ...content } = incomingDocument(json, schemaVersion);
      return changingLibrary({ ...toSummary(insertNote(notebook, { id: noteId, ...content })), warnings });
    },
    'note.discard': ({ noteId }) => changingLibrary(discardNote(db, noteId)),
    'note.read': ({ noteId }) => notebook.read(noteId),
    'note.summary': ({ noteId }) => upToDate(() => summaryOf(noteId)),
    'note.sync': (params) => notebook.save(params),
    'note.update': async ({ noteId, ...changes }) => {
      await updateNotes(notebook, { noteIds: [noteId], ...changes });
      return summaryOf(noteId);
    },
    'note.backlinks': ({ noteId }) => backlinks(db, noteId),
    'note.linkedBy': ({ title }) =>
      upToDate(() => summariesOf(db, [keyOfTitled(db, title) ?? 0])[0]?.[1] ?? null),
    'note.relabelLinks': (params) => relabelLinksTo(notebook, params),
    'history.list': ({ noteId }) => upToDate(() => listVersions(db, noteId)),
    'history.read': ({ noteId, versionId }) => toJson(readVersion(notebook, noteId, versionId)),
    'history.keep': ({ noteId }) =>
      upToDate(() => db.write(() => keepVersion(notebook, requireNote(db, noteId).key))),
    'import.latest': () => latestImport(db),
    'import.undo': (params) => undoImport(notebook, params),
    'attachment.text': ({ src }) => upToDate(() => readAttachmentText(notebook, src)),
    'settings.read': () => readSettings(db),
    'settings.update': (changes) => {
      emit({ type: 'settings.changed', settings: updateSettings(db, changes) });
      return true as const;
    },
  } satisfies Handlers<CallOf<'notebook'>>;
}
