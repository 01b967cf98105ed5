import {
  constants,
  copyFileSync,
  createWriteStream,
  existsSync,
  mkdirSync,
  readdirSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';

/** Where an export goes. Paths are relative, with forward slashes. */
export interface Destination {
  /** The names that are taken in one of its folders. */
  existing(folder: string): string[];
  addText(path: string, text: string, modified: Date): void;
  addFile(path: string, source: string): void;
  finish(): Promise<void>;
}

/** Never overwrites a file. */
export function folderDestination(root: string): Destination {
  const prepared = (path: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  mkdirSync(root, { recursive: true });
  return {
    existing: (folder) => (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : []),
    addText(path, text, modified) {
      writeFileSync(prepared(path), text, { flag: 'wx' });
      utimesSync(join(root, path), modified, modified);
    },
    addFile: (path, source) => copyFileSync(source, prepared(path), constants.COPYFILE_EXCL),
    finish: () => Promise.resolve(),
  };
}

export function zipDestination(path: string): Destination {
  const zip = new ZipFile();
  return {
    existing: () => [],
    // Lazily, since each entry would otherwise start compressing at once, with memory of its own.
    addText: (name, text, mtime) =>
      zip.addReadStreamLazy(name, { mtime }, (open) => open(null, Readable.from(text))),
    addFile: (name, source) => zip.addFile(source, name, { compress: false }),
    finish() {
      mkdirSync(dirname(path), { recursive: true });
      const file = createWriteStream(path);
      zip.on('error', (error: Error) => file.destroy(error));
      zip.end();
      return pipeline(zip.outputStream, file);
    },
  };
}
