import type { Handlers } from '../../shared/api';
import { documentFromJson } from '../../shared/document/schema';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { Json } from '../../shared/notes';
import type { CallOf } from '../workers/protocol';
import { findNote, requireNote, toSummary } from './note-rows';
import type { Notebook } from './notebook';
import { eraseNotes, insertNote, libraryOverview, listNotes, updateNote } from './notes';
import { readSettings, updateSettings } from './settings';

function checkedDocument(json: Json) {
  try {
    return documentFromJson(json);
  } catch (error) {
    throw new GlossError('invalid-request', messages.notebook.invalidDocument(messageOf(error)), {
      cause: error,
    });
  }
}

/** The notebook's part of the API. */
export function notebookCalls(notebook: Notebook) {
  const { db, edits, emit } = notebook;
  const changingLibrary = <Result>(result: Result) => {
    emit({ type: 'library.changed' });
    return result;
  };
  return {
    'library.overview': () => libraryOverview(db),
    'notes.list': (params) => listNotes(db, params),
    'notes.erase': ({ noteIds }) => changingLibrary(eraseNotes(db, noteIds)),
    // The window chooses the id, so that typing need not wait, and a retry finds the note that it made.
    'note.create': ({ noteId, doc }) =>
      changingLibrary(
        toSummary(findNote(db, noteId) ?? insertNote(db, { id: noteId, doc: checkedDocument(doc) })),
      ),
    'note.read': ({ noteId }) => edits.read(noteId),
    'note.summary': ({ noteId }) => {
      notebook.foldPending();
      return toSummary(requireNote(db, noteId));
    },
    'note.sync': (params) => notebook.sync(params),
    'note.update': (params) => changingLibrary(updateNote(db, params)),
    'settings.read': () => readSettings(db),
    'settings.update': (changes) => emit({ type: 'settings.changed', settings: updateSettings(db, changes) }),
  } satisfies Handlers<CallOf<'notebook'>>;
}
