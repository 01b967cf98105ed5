import crc32 from 'crc-32';
import { openPromise, type Entry, type ZipFile } from 'yauzl';
import { GlossError, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { LINE_KEEPING_FOLDERS, type FileTree } from './file-tree';
import type { Skip } from './find-files';
import { guessNameEncoding, nameOf } from './zip-names';

const MAX_ARCHIVE_FILES = 200_000;
const MAX_ARCHIVE_GIGABYTES = 20;
/** Text shrinks to a fifth or so. Only a bomb shrinks this much, and what unpacks to little does no harm. */
const MAX_ARCHIVE_RATIO = 100;
const HARMLESS_BYTES = 100 * 2 ** 20;

const SYMBOLIC_LINK = 0o120000;

/** What may still be unpacked, which the archives within an archive share with it. */
export interface Allowance {
  bytes: number;
  files: number;
  isBoundByRatio: boolean;
}

export function allowanceFor(archiveSize: number): Allowance {
  const [most, byRatio] = [
    MAX_ARCHIVE_GIGABYTES * 2 ** 30,
    Math.max(HARMLESS_BYTES, MAX_ARCHIVE_RATIO * archiveSize),
  ];
  return { bytes: Math.min(most, byRatio), files: MAX_ARCHIVE_FILES, isBoundByRatio: byRatio < most };
}

function damaged(error: unknown): GlossError {
  if (error instanceof GlossError) return error;
  return new GlossError('unreadable', messages.transfer.damagedArchive(messageOf(error)), { cause: error });
}

function objectionTo(path: string, entry: Entry): string | undefined {
  if (/^\/|^[a-z]:\/|(?:^|\/)\.\.(?:\/|$)/i.test(path)) return messages.transfer.outsideArchive;
  if (((entry.externalFileAttributes >>> 16) & 0o170000) === SYMBOLIC_LINK)
    return messages.transfer.symbolicLink;
  return entry.isEncrypted() ? messages.transfer.encryptedEntry : undefined;
}

/** The sizes are those that the archive states, and reading holds it to them. */
async function readDirectory(zip: ZipFile, allowance: Allowance): Promise<Entry[]> {
  const { tooManyFiles, unpacksTooLarge, unpacksTooFar } = messages.transfer;
  if ((allowance.files -= zip.entryCount) < 0)
    throw new GlossError('too-large', tooManyFiles(MAX_ARCHIVE_FILES));
  const directory: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    if ((allowance.bytes -= entry.uncompressedSize) < 0) {
      const reason = allowance.isBoundByRatio
        ? unpacksTooFar(MAX_ARCHIVE_RATIO)
        : unpacksTooLarge(MAX_ARCHIVE_GIGABYTES);
      throw new GlossError('too-large', reason);
    }
    directory.push(entry);
  }
  return directory;
}

function listFiles(directory: Entry[], skip: Skip) {
  const guessedEncoding = guessNameEncoding(directory);
  const entries = new Map<string, Entry>();
  let keepsLines = false;
  for (const entry of directory) {
    const path = nameOf(entry, guessedEncoding);
    const objection =
      objectionTo(path, entry) ?? (entries.has(path) ? messages.transfer.repeatedEntry : undefined);
    keepsLines ||= LINE_KEEPING_FOLDERS.some((name) => `/${path}`.includes(`/${name}/`));
    if (!path || path.endsWith('/')) continue;
    if (objection) skip(path, objection);
    else if (!/(?:^|\/)(?:\.|__MACOSX\/)/.test(path)) entries.set(path, entry);
  }
  return { entries, keepsLines, guessedEncoding };
}

export interface Archive {
  path: string;
  shown: string;
  source: string;
}

/** Reads entries straight from the archive. None is ever written under its own name. */
export async function withZipTree(
  { path: archivePath, shown, source }: Archive,
  allowance: Allowance,
  skip: Skip,
  work: (tree: FileTree) => Promise<void>,
): Promise<void> {
  const refuse = (error: unknown): never => {
    throw damaged(error);
  };
  const zip = await openPromise(archivePath, { decodeStrings: false, autoClose: false }).catch(refuse);
  try {
    const skipEntry: Skip = (path, reason) => skip(`${shown}/${path}`, reason);
    const { entries, ...traits } = listFiles(await readDirectory(zip, allowance).catch(refuse), skipEntry);
    const entryAt = (path: string) => entries.get(path) ?? refuse(new Error(messages.transfer.notFound));
    async function* stream(path: string) {
      let checksum = 0;
      try {
        for await (const chunk of (await zip.openReadStreamPromise(entryAt(path))) as AsyncIterable<Buffer>) {
          checksum = crc32.buf(chunk, checksum);
          yield chunk;
        }
      } catch (error) {
        refuse(error);
      }
      if (checksum >>> 0 !== entryAt(path).crc32)
        throw new GlossError('unreadable', messages.transfer.wrongChecksum);
    }
    const paths = [...entries.keys()];
    const wrapper = /^[^/]*\//.exec(paths[0] ?? '')?.[0];
    await work({
      paths,
      wrapperDepth: Number(wrapper !== undefined && paths.every((path) => path.startsWith(wrapper))),
      ...traits,
      shown: (path) => `${shown}/${path}`,
      source: (path) => `${source}/${path}`,
      stat: (path) => ({
        size: entryAt(path).uncompressedSize,
        modifiedAt: entryAt(path).getLastModDate().getTime(),
      }),
      stream,
      async read(path) {
        const chunks: Buffer[] = [];
        for await (const chunk of stream(path)) chunks.push(chunk);
        return Buffer.concat(chunks);
      },
    });
  } finally {
    zip.close();
  }
}
