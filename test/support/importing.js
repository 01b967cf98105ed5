import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { attachmentPath } from '../../src/main/platform/attachment-files';
import { readDocument } from '../../src/core/notebook/documents';
import { noteColumns, toSummary } from '../../src/core/notebook/note-rows';
import { importPaths } from '../../src/main/transfer/import/import';
import { toMarkdown } from '../../src/shared/document/markdown/serialize';
import { mapInline } from '../../src/shared/document/references';
import { serve } from './cli.js';
import { writeFiles } from './files.js';
import { emptyNotebook, temporaryFolder } from './unit.js';

/** Every note in the order of its arrival. */
export function notesOf({ notebook: { db } }) {
  return db
    .all(`SELECT ${noteColumns} FROM notes ORDER BY key`)
    .map((row) => ({ ...toSummary(row), doc: readDocument(db, row).doc }));
}

/** Each note by its title, with Markdown that shows a stored file as `stored:CONTENT`, and a link by id as `id:TITLE`. */
export function notesByTitle(book) {
  const notes = notesOf(book);
  const readable = (node) => {
    const path = node.attrs.src && attachmentPath(book.folder, node.attrs.src);
    const linked = notes.find(({ id }) => id === node.attrs.target);
    const attrs = path
      ? { src: `stored:${readFileSync(path, 'utf8')}` }
      : linked && { target: `title:id:${linked.title}` };
    return attrs ? node.type.create({ ...node.attrs, ...attrs }, null, node.marks) : node;
  };
  return Object.fromEntries(
    notes.map((note) => [note.title, { ...note, markdown: toMarkdown(mapInline(note.doc, readable)) }]),
  );
}

/** Imports a folder of these files, or only the `chosen` paths in it. The report names files from that folder. */
export async function importing(
  files,
  { book = emptyNotebook(), folder = temporaryFolder(), chosen = [''], ...options } = {},
) {
  writeFiles(folder, files);
  const report = await importPaths(
    book.notebook,
    chosen.map((path) => join(folder, path)),
    options,
  );
  const short = (text) => text.replace(folder, '').slice(1).replaceAll('\\', '/');
  const skipped = Object.fromEntries(report.skipped.map(({ path, reason }) => [short(path), reason]));
  return { report, skipped, warnings: report.warnings.map(short), notes: notesByTitle(book), book, folder };
}

/** A running `gloss serve`, with the events that it has sent. */
export async function servedHost(data = temporaryFolder()) {
  const host = await serve(data);
  const socket = new WebSocket(`ws://${host.url.host}/events${host.url.search}`);
  const events = [];
  socket.on('message', (message) => events.push(JSON.parse(message)));
  await once(socket, 'open');
  onTestFinished(() => host.stop());
  return { ...host, data, events, eventsOf: (wanted) => events.filter(({ type }) => type === wanted) };
}

export async function uploadForImport(host, files) {
  const uploadId = crypto.randomUUID();
  const parts = Object.entries(files).map(([path, content]) => ({
    path,
    data: Buffer.from(content).toString('base64'),
    modifiedAt: 1e12,
  }));
  while (parts.length > 0) await host.call('import.append', { uploadId, files: parts.splice(0, 500) });
  return uploadId;
}

export const SOON = { timeout: 30_000 };
