import { constants, copyFileSync, createWriteStream, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { namesIn } from '../../platform/disk';

/** Where an export goes. Paths are relative, with forward slashes. */
export interface Destination {
  /** The names that are taken in one of its folders. */
  existing(folder: string): string[];
  /** Waits until the text is being written, so that texts do not pile up in memory. */
  addText(path: string, text: string, modified: Date): void | Promise<void>;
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
    existing: (folder) => namesIn(join(root, folder)),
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
  mkdirSync(dirname(path), { recursive: true });
  const file = createWriteStream(path);
  zip.on('error', (error: Error) => file.destroy(error));
  // Settled, since it may fail while nothing waits for it.
  const outcome = Promise.allSettled([pipeline(zip.outputStream, file)]);
  const written = async () => {
    const [result] = await outcome;
    if (result.status === 'rejected') throw result.reason;
  };
  let release: (() => void) | undefined;
  let hasEnded = false;
  void outcome.then(() => {
    hasEnded = true;
    release?.();
  });
  return {
    existing: () => [],
    // Lazily, since each entry would otherwise start compressing at once, with memory of its own.
    async addText(name, text, modified) {
      // A zip's times are seconds since 1970, in 31 bits.
      const mtime = new Date(Math.min(Math.max(0, modified.getTime()), (2 ** 31 - 1) * 1_000));
      if (hasEnded) return written();
      await new Promise<void>((resolve) => {
        release = resolve;
        zip.addReadStreamLazy(name, { mtime }, (open) => {
          open(null, Readable.from(text));
          resolve();
        });
      });
    },
    addFile: (name, source) => zip.addFile(source, name, { compress: false }),
    finish() {
      zip.end();
      return written();
    },
  };
}
