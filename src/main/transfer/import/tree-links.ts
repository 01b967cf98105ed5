import { storeAttachment } from '../../../core/notebook/attachments';
import { idForImport, importedAs } from '../../../core/notebook/imports';
import { titleKey } from '../../../shared/document/plain-text';
import { hasCode, messageOf } from '../../../shared/errors';
import { attachmentAddress, extensionOf, type StoredFile } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import type { DecodedText } from '../formats/decode-text';
import { splitFrontMatter } from '../formats/front-matter';
import { noteFromMarkdown } from '../formats/markdown';
import { isAmongAttachments, nameOf, originOf, readerFor, readText } from '../formats/note-files';
import { FileFinder } from '../sources/file-finder';
import type { FileTree } from '../sources/file-tree';
import type { ImportRun } from './import-run';
import { fileAt, type Surroundings } from './references';

const isFaultOfFile = (error: unknown) =>
  hasCode(error, 'unreadable') || hasCode(error, 'too-large') || hasCode(error, 'invalid-request');

/** What the notes of one folder or archive can refer to: each other, and its other files. */
export class TreeLinks {
  private madeFinder: FileFinder | undefined;
  private aliases: Promise<Map<string, string>> | undefined;
  private readonly targets = new Map<string, string>();
  private readonly storedFiles = new Map<string, StoredFile>();

  constructor(
    private readonly tree: FileTree,
    private readonly run: ImportRun,
  ) {}

  get finder(): FileFinder {
    return (this.madeFinder ??= new FileFinder(this.tree));
  }

  isLinkedTo(path: string): boolean {
    return this.targets.has(path);
  }

  /** A link that reads as its file's name stands for that file, unless the file is a note. */
  isAttachment(notePath: string, href: string, text: string): boolean {
    const path = fileAt(href, { find: (reference) => this.finder.find(reference, notePath) });
    return (
      !!path && extensionOf(text) === extensionOf(path) && (!readerFor(path) || isAmongAttachments(path))
    );
  }

  /** The id of the note here that a file is the export of. A file that cannot be parsed is reported in its own turn. */
  exportedFrom(path: string, text: string): string | undefined {
    if (readerFor(path) !== noteFromMarkdown) return undefined;
    try {
      return this.run.ownExports.noteIdFor(text, nameOf(this.tree, path));
    } catch (error) {
      if (isFaultOfFile(error)) return undefined;
      throw error;
    }
  }

  /** For a note that was imported before, files are only noted as used. */
  around(notePath: string, warn: Surroundings['warn'], storesFiles: boolean): Surroundings {
    return {
      warn,
      find: (reference) => this.finder.find(reference, notePath),
      findByAlias: async (alias) => (await (this.aliases ??= this.readAliases())).get(titleKey(alias)),
      isNote: (path) => readerFor(path) !== undefined,
      targetFor: (path) => this.targetFor(path),
      store: async (file, name) => {
        if (typeof file === 'string') this.run.usedFiles.add(this.tree.source(file));
        try {
          return storesFiles
            ? await this.store(file, name)
            : { src: attachmentAddress('0'.repeat(64), name), size: 0 };
        } catch (error) {
          if (!isFaultOfFile(error)) throw error;
          warn(messages.transfer.fileNotCopied(name, messageOf(error)));
          return undefined;
        }
      },
    };
  }

  private async store(file: string | Buffer, name: string): Promise<StoredFile> {
    const { files } = this.run.notebook.ports;
    if (typeof file !== 'string') return storeAttachment(files, name, [file]);
    const stored = this.storedFiles.get(file) ?? (await storeAttachment(files, name, this.tree.stream(file)));
    this.storedFiles.set(file, stored);
    return stored;
  }

  /** A file that cannot be read is reported when its own turn comes. */
  private async textOf(path: string): Promise<DecodedText | undefined> {
    try {
      return await readText(this.tree, path);
    } catch (error) {
      if (isFaultOfFile(error)) return undefined;
      throw error;
    }
  }

  private async targetFor(path: string): Promise<string> {
    let target = this.targets.get(path);
    if (target === undefined) {
      const file = this.finder.isListed(path) ? await this.textOf(path) : undefined;
      target = file ? this.idFor(path, file) : `title:${nameOf(this.tree, path)}`;
      this.targets.set(path, target);
    }
    return target;
  }

  /** The id of the note that this file was imported as, or will be. */
  private idFor(path: string, file: DecodedText): string {
    const origin = originOf(this.tree, path, file, this.run.key);
    return (
      importedAs(this.run.notebook.db, origin) ??
      this.exportedFrom(path, file.text) ??
      idForImport(this.run.notebook.ports.crypto, origin)
    );
  }

  /** The other names that notes give themselves in their front matter. */
  private async readAliases(): Promise<Map<string, string>> {
    const aliases = new Map<string, string>();
    for (const path of this.tree.paths.filter((listed) => readerFor(listed) === noteFromMarkdown)) {
      const text = (await this.textOf(path))?.text ?? '';
      const { frontMatter } = /^alias(?:es)?:/m.test(text) ? splitFrontMatter(text) : {};
      for (const alias of frontMatter?.aliases ?? []) aliases.set(titleKey(alias), path);
    }
    return aliases;
  }
}
