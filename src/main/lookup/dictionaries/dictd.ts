import { isUtf8 } from 'node:buffer';
import { parse } from 'node:path';
import type { Sense } from '../../../shared/api/lookup';
import { messages } from '../../../shared/messages';
import { readIndex, requireCompanion, type DictionarySource, type IndexedWord } from './source';

// The format is given in the manual page dictd(8), under "Database format".
const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const base64Number = (text: string) =>
  Array.from(text).reduce((sum, digit) => sum * 64 + digits.indexOf(digit), 0);

/** Dictionaries from before UTF-8 are in Latin-1. */
export const decodeDictd = (bytes: Buffer) => bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');

function* wordsIn(index: string): Generator<IndexedWord> {
  for (const [number, line] of index.split(/\r?\n/).entries()) {
    if (!line) continue;
    const [, word, offset, length, original] =
      /^([^\t]*)\t([\w+/]+)\t([\w+/]+)(?:\t(.*))?$/s.exec(line) ?? [];
    if (word === undefined || !offset || !length)
      throw new SyntaxError(messages.dictionaries.badIndexLine(number + 1));
    yield { word: original || word, offset: base64Number(offset), length: base64Number(length) };
  }
}

export async function readDictd(indexPath: string, files: string[]): Promise<DictionarySource> {
  return {
    name: parse(indexPath).name,
    layout: 'dictd',
    articlesPath: requireCompanion(indexPath, files, ['.dict.dz', '.dict']),
    words: wordsIn(decodeDictd(await readIndex(indexPath))),
  };
}

/** An article is free text. This picks out what FreeDict's have in common: a head line, examples and references. */
export function dictdSense(article: string, word: string): Sense & { headword?: string } {
  const lines = article.trim().split('\n');
  const [, headword, label] = /^(.+?) ([/<].*)$/.exec(lines[0] ?? '') ?? [];
  const hasHeadLine =
    lines.length > 1 && (headword !== undefined || lines[0]?.toLowerCase() === word.toLowerCase());
  const sense: Sense = {
    definition: '',
    examples: [],
    synonyms: [],
    seeAlso: [],
    label: hasHeadLine ? label : undefined,
  };
  const rest = lines.slice(hasHeadLine ? 1 : 0).filter((line) => {
    const references = Array.from(line.matchAll(/\{([^}]+)\}/g), (match) => match[1] ?? '');
    const example = /^\s+"(.+)"\s+- (.+)$/.exec(line);
    if (/^\s*Synonyms?: \{/.test(line)) sense.synonyms.push(...references);
    else if (/^\s*see: \{/.test(line)) sense.seeAlso?.push(...references);
    else if (example) sense.examples.push(example.slice(1).join(' – '));
    else return true;
    return false;
  });
  sense.definition = rest
    .map((line) => line.trim().replace(/\{([^}]+)\}/g, '$1'))
    .join('\n')
    .trim();
  return { ...sense, headword: hasHeadLine ? headword : undefined };
}
