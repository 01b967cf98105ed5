import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';

export interface IndexedWord {
  word: string;
  offset: number;
  length: number;
}

/** A dictionary's files, in whichever format. */
export interface DictionarySource {
  name: string;
  /** `dictd`, or StarDict's list of the fields that every article has, which may be empty. */
  layout: string;
  words: Iterable<IndexedWord>;
  articlesPath: string;
}

const MOST_MEGABYTES = { index: 256, articles: 2_048 };

/** The file that shares a dictionary's name, and has one of these endings. */
export function companionOf(main: string, files: string[], endings: string[]): string | undefined {
  const stem = main.replace(/\.\w+$/, '');
  const wanted = endings.map((ending) => (stem + ending).normalize().toLowerCase());
  return files.find((file) => wanted.includes(file.normalize().toLowerCase()));
}

export function requireCompanion(main: string, files: string[], endings: [string, ...string[]]): string {
  const found = companionOf(main, files, endings);
  if (found) return found;
  const name = basename(main);
  throw new GlossError(
    'invalid-request',
    messages.dictionaries.missingFile(name, name.replace(/\.\w+$/, endings[0])),
  );
}

/** A file's bytes, unpacked if need be. A dictzip file is also a gzip file. */
export async function* unpacked(path: string, kind: keyof typeof MOST_MEGABYTES): AsyncGenerator<Buffer> {
  const file = createReadStream(path);
  // The pipeline's errors also reach whoever reads its last stream.
  const stream = /\.[dg]z$/i.test(path) ? pipeline(file, createGunzip(), () => undefined) : file;
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MOST_MEGABYTES[kind] * 2 ** 20)
      throw new RangeError(messages.dictionaries.tooLarge(MOST_MEGABYTES[kind]));
    yield chunk;
  }
}

export async function readIndex(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of unpacked(path, 'index')) chunks.push(chunk);
  return Buffer.concat(chunks);
}
