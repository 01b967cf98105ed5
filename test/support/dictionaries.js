import { gzipSync } from 'node:zlib';

const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const base64Number = (number) => (number < 64 ? '' : base64Number(number >> 6)) + digits[number % 64];

function laidOut(articles) {
  let offset = 0;
  return articles.map(([word, article]) => {
    const bytes = Buffer.from(article);
    offset += bytes.length;
    return { word, bytes, offset: offset - bytes.length };
  });
}

/** The files of a dictd dictionary, from `[word, article]` pairs. */
export function dictdFiles(name, articles) {
  const entries = laidOut([['00databaseshort', `00-database-short\n  ${name}\n`], ...articles]);
  const lines = entries.map(
    ({ word, offset, bytes }) => `${word}\t${base64Number(offset)}\t${base64Number(bytes.length)}\n`,
  );
  return {
    'words.index': Buffer.from(lines.join('')),
    'words.dict.dz': gzipSync(Buffer.concat(entries.map(({ bytes }) => bytes))),
  };
}

function record(word, ...numbers) {
  const bytes = Buffer.alloc(4 * numbers.length);
  numbers.forEach((number, index) => bytes.writeUInt32BE(number, 4 * index));
  return Buffer.concat([Buffer.from(`${word}\0`), bytes]);
}

/** The files of a StarDict dictionary. `synonyms` gives other forms, each with the number of its article. */
export function starDictFiles(name, articles, { types = 'm', synonyms = {}, wideOffsets = false } = {}) {
  const entries = laidOut(articles);
  const options = [
    `bookname=${name}`,
    types && `sametypesequence=${types}`,
    wideOffsets && 'idxoffsetbits=64',
  ];
  const index = entries.map(({ word, offset, bytes }) =>
    record(word, ...(wideOffsets ? [0] : []), offset, bytes.length),
  );
  return {
    'star.ifo': Buffer.from(
      ["StarDict's dict ifo file", 'version=3.0.0', ...options.filter(Boolean)].join('\r\n'),
    ),
    'star.idx': Buffer.concat(index),
    'star.dict': Buffer.concat(entries.map(({ bytes }) => bytes)),
    'star.syn': Buffer.concat(Object.entries(synonyms).map(([word, number]) => record(word, number))),
  };
}
