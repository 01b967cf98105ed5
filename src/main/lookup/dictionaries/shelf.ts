import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { basename, extname, join, parse } from 'node:path';
import type { DictionaryInfo } from '../../../shared/api/lookup';
import { GlossError, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { namesIn } from '../../platform/disk';
import { AddedDictionary } from './added-dictionary';
import { readDictd } from './dictd';
import { readStarDict } from './stardict';

const readers: Record<string, typeof readDictd | undefined> = { '.ifo': readStarDict, '.index': readDictd };

const shelfIn = (folder: string) => join(folder, 'dictionaries');
const pathOf = (folder: string, id: string) => join(shelfIn(folder), `${id}.sqlite`);

function idsIn(folder: string): string[] {
  return namesIn(shelfIn(folder))
    .filter((name) => extname(name) === '.sqlite')
    .map((name) => parse(name).name);
}

function withDictionary<Result>(
  folder: string,
  id: string,
  work: (dictionary: AddedDictionary) => Result,
): Result {
  let dictionary: AddedDictionary | undefined;
  try {
    dictionary = AddedDictionary.open(pathOf(folder, id));
    return work(dictionary);
  } catch (error) {
    throw new GlossError('failed', messages.dictionaries.damaged(id, messageOf(error)), { cause: error });
  } finally {
    dictionary?.close();
  }
}

export function withDictionaries<Item>(
  folder: string,
  work: (dictionary: AddedDictionary) => Item[],
): Item[] {
  return idsIn(folder).flatMap((id) => withDictionary(folder, id, work));
}

export function listDictionaries(folder: string): DictionaryInfo[] {
  return idsIn(folder).map((id) => {
    try {
      const { name, wordCount } = withDictionary(folder, id, (dictionary) => dictionary.about);
      return { id, name, wordCount };
    } catch (error) {
      // A dictionary that cannot be opened is listed with its error, so that it can be removed.
      return { id, name: messageOf(error), wordCount: 0 };
    }
  });
}

async function addDictionary(folder: string, main: string, files: string[], read: typeof readDictd) {
  mkdirSync(shelfIn(folder), { recursive: true });
  const draft = join(shelfIn(folder), `${randomUUID()}.part`);
  try {
    const { name, wordCount } = await AddedDictionary.create(draft, await read(main, files));
    // Named by its files and its title, so that adding it again replaces it.
    const hash = createHash('sha256')
      .update(basename(main) + name)
      .digest('hex')
      .slice(0, 8);
    const id = `${parse(main)
      .name.replace(/[^\w-]/g, '')
      .slice(0, 40)}-${hash}`;
    renameSync(draft, pathOf(folder, id));
    return { id, name, wordCount };
  } catch (error) {
    if (error instanceof GlossError) throw error;
    const message = messages.dictionaries.unreadable(basename(main), messageOf(error));
    throw new GlossError('invalid-request', message, { cause: error });
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Adds each StarDict or dictd dictionary among some files. */
export async function addDictionaries(folder: string, files: string[]): Promise<DictionaryInfo[]> {
  const added: DictionaryInfo[] = [];
  for (const file of files) {
    const read = readers[extname(file).toLowerCase()];
    if (read) added.push(await addDictionary(folder, file, files, read));
  }
  if (added.length === 0) throw new GlossError('invalid-request', messages.dictionaries.nothingToAdd);
  return added;
}

export function removeDictionary(folder: string, id: string): void {
  rmSync(pathOf(folder, id), { force: true });
}
