import { isAscii, isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';

export interface DecodedText {
  text: string;
  /** Set when nothing in the file said how it is encoded. */
  guessedEncoding?: string;
  /** The text as first decoded. Repeated imports are recognised by its hash, which notebooks have stored. */
  identity: string;
}

const byteOrderMarks = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };

/** Unmarked UTF-16 shows itself by the zero byte of each space and Latin letter, always on one side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4_096);
  const zerosAt = (side: number) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 16 || Math.min(even, odd) > Math.max(even, odd) / 8)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

// Detection needs a fair amount of text. Unless another is sure, and clearly ahead, the commonest code page is the
// better bet.
const LEAST_CONFIDENCE = 40;
const LEAST_LEAD = 10;

function guessCodePage(bytes: Buffer): string {
  const guesses = analyse(bytes).filter(({ name }) => !name.startsWith('UTF') && iconv.encodingExists(name));
  const western = guesses.find(({ name }) => /^(?:ISO-8859-1|windows-1252)$/.test(name))?.confidence ?? 0;
  const [best] = guesses;
  return best && best.confidence >= Math.max(LEAST_CONFIDENCE, western + LEAST_LEAD)
    ? best.name
    : 'windows-1252';
}

const utf8Character = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g;
const highBytes = (latin1: string) => latin1.replace(/[\0-\x7f]+/g, '').length;
const isLatin = (encoding: string) => /^(?:ISO-8859-[129]|windows-125[024])$/.test(encoding);
/** With fewer accented letters than this, one Latin code page cannot be told from another. */
const LEAST_ACCENTS = 8;

/** Mends the first guess where the file is short, mostly markup, or UTF-8 but for a few bytes. */
function closerGuess(bytes: Buffer, first: string): string {
  const text = bytes.toString('latin1');
  const high = highBytes(text);
  if (highBytes(text.replace(utf8Character, '')) <= high / 4) return 'utf-8';
  if (!isLatin(first)) return first;
  // In a Latin alphabet, accented letters seldom stand three in a row.
  const words = (text.match(/[@-~\x80-\xff]+/g) ?? [])
    .filter((word) => /[\x80-\xff]{3}/.test(word))
    .join(' ');
  if (highBytes(words) < Math.max(LEAST_ACCENTS, high / 2))
    return high < LEAST_ACCENTS ? 'windows-1252' : first;
  const guesses = analyse(Buffer.from(` ${words} `.repeat(words.length < 200 ? 4 : 1), 'latin1'));
  const isOther = (name: string) => !isLatin(name) && !name.startsWith('UTF') && iconv.encodingExists(name);
  const fits = (name: string) => isOther(name) && !iconv.decode(bytes, name).includes('\ufffd');
  // Failing any sign, Cyrillic is the commonest of the other alphabets.
  return (
    guesses.find(({ name, confidence }) => confidence >= LEAST_LEAD && fits(name))?.name ?? 'windows-1251'
  );
}

/** The encoding that an HTML or XML file states. A statement that reads as ASCII cannot be in UTF-16. */
function declaredIn(bytes: Buffer): string | undefined {
  const stated = /<(?:\?xml|meta)\b[^>]*\b(?:encoding|charset) *= *["']?([\w-]+)/i.exec(
    bytes.toString('latin1', 0, 4_096),
  )?.[1];
  // Browsers read Latin-1 as Windows-1252, so files count on that.
  const name = stated?.replace(/^(?:iso-8859-1|latin-?1|us-ascii)$/i, 'windows-1252');
  return name && !/^utf/i.test(name) && iconv.encodingExists(name) ? name : undefined;
}

function knownEncoding(bytes: Buffer, isMarkup: boolean): string | undefined {
  const opening = bytes.toString('hex', 0, 4);
  const marked = Object.entries(byteOrderMarks).find(([mark]) => opening.startsWith(mark))?.[1];
  const wide = marked ?? (bytes.includes(0) ? unmarkedUtf16(bytes) : undefined);
  if (wide) return wide;
  const declared = isMarkup ? declaredIn(bytes) : undefined;
  // An editor that saves a file as UTF-8 leaves its old statement in place.
  return isUtf8(bytes) && !(declared && isAscii(bytes)) ? 'utf-8' : declared;
}

/** For XML too large to hold, by its opening. That may end within a character, so it is judged up to its last tag. */
export function xmlDecoder(opening: Buffer) {
  const sample = unmarkedUtf16(opening) ? opening : opening.subarray(0, opening.lastIndexOf('>') + 1);
  const known = knownEncoding(sample, true);
  const encoding = known ?? closerGuess(sample, guessCodePage(sample));
  return {
    decoder: iconv.getDecoder(encoding),
    guessedEncoding: known ? undefined : encoding,
  };
}

export function decodeText(bytes: Buffer, { isMarkup = false } = {}): DecodedText {
  const known = knownEncoding(bytes, isMarkup);
  const first = known ?? guessCodePage(bytes);
  const encoding = known ?? closerGuess(bytes, first);
  // Old DOS editors end a file with Ctrl+Z.
  const decode = (as: string) => iconv.decode(bytes, as).replace(/\r\n?/g, '\n').replace(/\cZ$/, '');
  const text = decode(encoding);
  if (text.includes('\0')) throw new GlossError('invalid-request', messages.transfer.binary);
  return {
    text,
    guessedEncoding: known ? undefined : encoding,
    identity: encoding === first ? text : decode(first),
  };
}
