import { parse } from 'node:path';
import { messages } from '../../../shared/messages';
import { textOfMarkup, textOfXml } from './markup-text';
import { companionOf, readIndex, requireCompanion, type DictionarySource, type IndexedWord } from './source';

// The format is given in StarDict's own StarDictFileFormat. Numbers are big-endian.

/** Records of a word that ends in a zero byte, then a fixed number of bytes. */
function* records(bytes: Buffer, fixed: number): Generator<{ word: string; rest: Buffer }> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0, start);
    if (end < 0 || end + 1 + fixed > bytes.length) throw new SyntaxError(messages.dictionaries.indexCutShort);
    yield { word: bytes.toString('utf8', start, end), rest: bytes.subarray(end + 1, end + 1 + fixed) };
    start = end + 1 + fixed;
  }
}

export async function readStarDict(infoPath: string, files: string[]): Promise<DictionarySource> {
  const info = (await readIndex(infoPath)).toString();
  if (!/^\ufeff?StarDict's dict ifo file/.test(info))
    throw new SyntaxError(messages.dictionaries.notStarDict);
  const option = (name: string) => new RegExp(`^${name} *=(.*)$`, 'm').exec(info)?.[1]?.trim() ?? '';
  const articlesPath = requireCompanion(infoPath, files, ['.dict.dz', '.dict']);
  const index = await readIndex(requireCompanion(infoPath, files, ['.idx', '.idx.gz']));
  const synonymsPath = companionOf(infoPath, files, ['.syn', '.syn.dz']);

  const offsetBytes = option('idxoffsetbits') === '64' ? 8 : 4;
  const words = Array.from(records(index, offsetBytes + 4), ({ word, rest }): IndexedWord => ({
    word,
    offset: offsetBytes === 8 ? Number(rest.readBigUInt64BE()) : rest.readUInt32BE(),
    length: rest.readUInt32BE(offsetBytes),
  }));
  // Other forms of a word, each with the number of its entry.
  for (const { word, rest } of records(synonymsPath ? await readIndex(synonymsPath) : Buffer.alloc(0), 4)) {
    const entry = words[rest.readUInt32BE()];
    if (!entry) throw new SyntaxError(messages.dictionaries.indexCutShort);
    words.push({ ...entry, word });
  }
  return {
    name: option('bookname') || parse(infoPath).name,
    layout: option('sametypesequence'),
    words,
    articlesPath,
  };
}

/**
 * The text of an article's fields. A lower-case type is text that ends in a zero byte, and an upper-case one is a
 * sound or picture that starts with its size. Where the types are declared, the last field just runs to the end.
 */
export function starDictText(article: Buffer, types: string): string {
  const texts: string[] = [];
  for (let field = 0, start = 0; start < article.length && (!types || field < types.length); field++) {
    const type = types.charAt(field) || String.fromCharCode(article[start++] ?? 0);
    if (/[A-Z]/.test(type)) {
      start += start + 4 <= article.length ? 4 + article.readUInt32BE(start) : 4;
      continue;
    }
    const zero = article.indexOf(0, start);
    const end = zero < 0 ? article.length : zero;
    const text = article.toString('utf8', start, end);
    if ('ghx'.includes(type)) texts.push(textOfMarkup(text));
    // PowerWord's and WordNet's own XML.
    else if ('kn'.includes(type)) texts.push(textOfXml(text));
    else if (type !== 'r') texts.push(type === 't' ? `/${text}/` : text.trim());
    start = end + 1;
  }
  return texts.join('\n');
}
