import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { onTestFinished } from 'vitest';
import { notebookCalls } from '../../src/core/notebook/calls';
import { Notebook } from '../../src/core/notebook/notebook';
import { insertNote } from '../../src/core/notebook/notes';
import { welcomeNote } from '../../src/core/notebook/welcome';
import { searchCalls } from '../../src/core/search/calls';
import { NoteSearch } from '../../src/core/search/note-search';
import { FolderNotebook } from '../../src/main/platform/folder-notebook';
import { dispatch } from '../../src/shared/api/dispatch';
import { parseMarkdown } from '../../src/shared/document/markdown/parse';
import { toMarkdown } from '../../src/shared/document/markdown/serialize';
import { documentFromJson } from '../../src/shared/document/schema';
import { fromReply } from '../../src/shared/errors';
import { makeFolder, removeFolder } from './files.js';

fc.configureGlobal({ seed: 20_261_221, numRuns: 200 });
export { fc };

export function temporaryFolder() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** A real notebook, called as a window calls it. With `ports`, it runs on those and not in the folder. */
export function openNotebook(folder = temporaryFolder(), ports = undefined) {
  const events = [];
  const emit = (event) => events.push(event);
  const notebook = ports
    ? new Notebook(ports, emit, welcomeNote)
    : new FolderNotebook(folder, emit, welcomeNote);
  const search = new NoteSearch(notebook.db, notebook.ports, emit);
  let isOpen = true;
  const close = () => {
    search.close();
    if (isOpen) notebook.close();
    isOpen = false;
  };
  onTestFinished(close);
  const calls = { ...notebookCalls(notebook), ...searchCalls(search) };
  const call = async (name, params = {}) => fromReply(await dispatch(calls, name, params));
  return {
    notebook,
    search,
    folder,
    events,
    call,
    close,
    add: async (markdown) =>
      (await call('note.create', { noteId: randomUUID(), doc: parseMarkdown(markdown).toJSON() })).id,
    /** Adds notes in one go. Each is Markdown, or `[markdown, { createdAt, editedAt }]`. */
    addAll: (notes) =>
      notebook.db.write(() =>
        notes.map((note) => {
          const [markdown, dates] = [note].flat();
          return insertNote(notebook, { doc: parseMarkdown(markdown), ...dates }).id;
        }),
      ),
    titlesFor: async (query, more) =>
      (await call('notes.search', { query, ...more })).items.map((hit) => hit.title),
  };
}

export const markedWords = ({ text, marks }) => marks.map(({ from, to }) => text.slice(from, to));

/** A real notebook without the welcome note. */
export function emptyNotebook() {
  const book = openNotebook();
  book.notebook.db.run('DELETE FROM notes');
  return book;
}

export const insertStep = (at, text) => ({
  stepType: 'replace',
  from: at,
  to: at,
  slice: { content: [{ type: 'text', text }] },
});

export const markdownOf = async (book, noteId) =>
  toMarkdown(documentFromJson((await book.call('note.read', { noteId })).doc));
