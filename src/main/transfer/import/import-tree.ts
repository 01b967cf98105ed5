import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { storeAttachment } from '../../../core/notebook/attachments';
import { importedAs, type Origin } from '../../../core/notebook/imports';
import type { NewNote } from '../../../core/notebook/notes';
import { explainStorageError } from '../../../core/notebook/storage-errors';
import { GlossError, messageOf } from '../../../shared/errors';
import { extensionOf } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import { hashOf } from '../../platform/hash';
import { transitFolder } from '../../platform/uploads';
import { EnexReader } from '../formats/enex';
import { contentHashOf, noteFromEnex } from '../formats/enml';
import { companionsOfKeepNote, isKeepNote, noteFromKeep } from '../formats/keep';
import type { FileContext } from '../formats/markdown';
import {
  bundleOf,
  folderTags,
  isAmongAttachments,
  isArchive,
  nameOf,
  originOf,
  readerFor,
  readText,
  type NoteReader,
} from '../formats/note-files';
import { noteFromBundle } from '../formats/textbundle';
import { xmlEvents } from '../formats/xml-events';
import type { FileTree } from '../sources/file-tree';
import { allowanceFor, withZipTree, type Allowance } from '../sources/zip';
import type { ImportRun } from './import-run';
import { resolveReferences } from './references';
import { TreeLinks } from './tree-links';

/** Notion puts a zip in a zip, and nothing goes deeper. */
const DEEPEST_ARCHIVE = 2;

/** Receives the progress of one part of the work, from 0 to 1. */
export type Advance = (fraction: number) => Promise<void>;

interface Nesting {
  depth: number;
  allowance?: Allowance;
}

/** One note of a file, before it is read. */
interface FoundNote {
  path: string;
  shown: string;
  origin: Origin;
  /** Set if the note is the whole file. */
  text?: string;
  modifiedAt: number;
  guessedEncoding?: string;
  read: (file: FileContext) => NewNote;
}

const isJson = (path: string) => extensionOf(path) === 'json';

/** Takes the notes out of one folder or archive. */
export class TreeImport {
  private readonly links: TreeLinks;
  /** Files that only duplicate or describe another file. */
  private readonly companions = new Set<string>();

  constructor(
    private readonly tree: FileTree,
    private readonly run: ImportRun,
    private readonly nesting: Nesting = { depth: 0 },
  ) {
    this.links = new TreeLinks(tree, run);
  }

  async importAll(advance: Advance): Promise<void> {
    const { paths } = this.tree;
    // Keep's JSON goes before its HTML twin. What may be some note's attachment waits until that is known.
    const turnOf = (path: string) => (isAmongAttachments(path) || isArchive(path) ? 2 : isJson(path) ? 0 : 1);
    for (const [index, path] of [0, 1, 2]
      .flatMap((turn) => paths.filter((one) => turnOf(one) === turn))
      .entries()) {
      const advanceWithin: Advance = (fraction) => advance((index + fraction) / paths.length);
      await advanceWithin(0);
      await this.skippingFailure(this.tree.shown(path), () => this.importFile(path, advanceWithin));
    }
  }

  /** Only a cancellation, or a notebook that cannot be written, stops the rest. */
  private async skippingFailure(shown: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (
        this.run.options.signal?.aborted ||
        (error instanceof GlossError && error.code.startsWith('notebook-'))
      )
        throw error;
      this.run.skip(shown, messageOf(error));
    }
  }

  private async importFile(path: string, advance: Advance): Promise<void> {
    const { tree, run } = this;
    const mayBeAttached = isAmongAttachments(path) || isArchive(path);
    if (this.companions.has(path)) return;
    if (mayBeAttached && run.usedFiles.has(tree.source(path)) && !this.links.isLinkedTo(path)) return;
    const read = readerFor(path);
    if (read) await this.importNoteFile(path, read);
    else if (isArchive(path)) await this.importArchive(path, advance);
    else if (extensionOf(path) === 'enex') await this.importEnex(path, advance);
    else if (isJson(path) && !mayBeAttached && (await this.holdsKeepNote(path)))
      await this.importKeepNote(path);
    else if (!/\.bear2bk[/\\]tags\.json$/i.test(tree.shown(path)))
      run.otherFiles.set(tree.source(path), tree.shown(path));
  }

  private async holdsKeepNote(path: string): Promise<boolean> {
    return this.tree.stat(path).size < 2 ** 22 && isKeepNote((await readText(this.tree, path)).text);
  }

  private async importKeepNote(path: string): Promise<void> {
    await this.importNoteFile(path, noteFromKeep);
    for (const companion of companionsOfKeepNote(path)) this.companions.add(companion);
  }

  private async importNoteFile(path: string, reader: NoteReader): Promise<void> {
    const { tree, run } = this;
    const file = await readText(tree, path);
    const { text } = file;
    let read = (context: FileContext) => reader(text, context);
    if (bundleOf(tree, path)) {
      const infoPath = this.links.finder.at(posix.join(posix.dirname(path), 'info.json'));
      const info = infoPath && (await readText(tree, infoPath)).text;
      if (infoPath) run.usedFiles.add(tree.source(infoPath));
      read = (context) => noteFromBundle(text, info, context, reader);
    }
    await this.add({
      ...file,
      path,
      shown: tree.shown(path),
      origin: originOf(tree, path, file, run.key),
      read,
    });
  }

  private async add({
    path,
    shown,
    origin,
    text,
    modifiedAt,
    guessedEncoding,
    read,
  }: FoundNote): Promise<void> {
    const { tree, run, links } = this;
    const warnings = new Set(guessedEncoding ? [messages.transfer.guessedEncoding(guessedEncoding)] : []);
    const warn = (warning: string) => void warnings.add(warning);
    const note = read({
      name: nameOf(tree, path),
      tags: folderTags(tree, path),
      modifiedAt,
      dialect: {
        keepsLines: tree.keepsLines,
        isAttachment: (href, text) => links.isAttachment(path, href, text),
      },
      warn,
    });
    // A note that was imported before is still read, so that its attachments are not reported as unused.
    const isNew = importedAs(run.notebook.db, origin) === undefined;
    const isOwn = isNew && text !== undefined && links.exportedFrom(path, text) !== undefined;
    const around = links.around(path, warn, isNew && !isOwn);
    const { doc, fileNames } = await resolveReferences(note.doc, around);
    if (isOwn) run.skipUnchanged(shown, messages.importing.alreadyHere);
    else if (isNew) run.add(shown, { ...note, ...origin, doc, fileNames }, warnings);
    else run.skipUnchanged(shown);
  }

  private async importEnex(path: string, advance: Advance): Promise<void> {
    const { tree, run } = this;
    const { size, modifiedAt } = tree.stat(path);
    let bytesRead = 0;
    // One chunk may hold thousands of notes, and one note thousands of chunks, so a cancellation is heard after either.
    const advanceToHere = () => advance(Math.min(1, bytesRead / size));
    async function* chunks() {
      for await (const chunk of tree.stream(path)) {
        bytesRead += chunk.length;
        await advanceToHere();
        yield chunk;
      }
    }
    const events = xmlEvents(chunks(), (encoding) =>
      run.warn(tree.shown(path), messages.transfer.guessedEncoding(encoding)),
    );
    const reader = new EnexReader(events, (content) =>
      storeAttachment(run.notebook.ports.files, '', content),
    );
    const repeats = new Map<string, number>();
    let number = 0;
    for await (const note of reader.notes()) {
      const { title = '', created = '' } = note.fields;
      const name = hashOf(created + title).slice(0, 16);
      repeats.set(name, (repeats.get(name) ?? 0) + 1);
      // The file's name is no part of the place, since each export of a notebook may have another.
      const place = `${name}-${String(repeats.get(name))}`;
      const origin = {
        source: `${tree.source(path)}/${place}`,
        place,
        contentHash: contentHashOf(note),
        runKey: run.key,
      };
      const shown = messages.transfer.noteInFile(tree.shown(path), ++number, title);
      await this.skippingFailure(shown, () =>
        this.add({ path, shown, origin, modifiedAt, read: (file) => noteFromEnex(note, file) }),
      );
      await advanceToHere();
    }
  }

  private async importArchive(path: string, advance: Advance): Promise<void> {
    const { tree, run } = this;
    const { depth, allowance = allowanceFor(tree.stat(path).size) } = this.nesting;
    if (depth === DEEPEST_ARCHIVE) throw new GlossError('too-large', messages.transfer.nestedTooDeep);
    const importFrom = (onDisk: string) =>
      withZipTree(
        { path: onDisk, shown: tree.shown(path), source: tree.source(path) },
        allowance,
        run.skip,
        (inner) => {
          if (inner.guessedEncoding)
            run.warn(tree.shown(path), messages.importing.guessedNames(inner.guessedEncoding));
          return new TreeImport(inner, run, { depth: depth + 1, allowance }).importAll(advance);
        },
      );
    if (tree.onDisk) return importFrom(tree.onDisk(path));
    // A zip is read from its end, so one within another must first be a file.
    const scratch = transitFolder(run.notebook.folder, randomUUID());
    try {
      await mkdir(scratch, { recursive: true });
      await pipeline(tree.stream(path), createWriteStream(join(scratch, 'inner.zip')));
      await importFrom(join(scratch, 'inner.zip'));
    } catch (error) {
      throw explainStorageError(error, scratch);
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  }
}
