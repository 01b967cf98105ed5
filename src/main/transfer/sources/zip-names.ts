import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { getFileNameLowLevel, type Entry } from 'yauzl';

const NAME_IS_UTF8 = 0x800;
/** Info-ZIP's field for a second copy of the name, in UTF-8. */
const UNICODE_PATH = 0x7075;
/** Of 100. A few short names give less, whatever they are in. */
const LEAST_CONFIDENCE = 40;

/** macOS writes names in UTF-8 without saying so. Windows writes them in the system's code page. */
const isInCodePage = ({ generalPurposeBitFlag: flags, fileNameRaw, extraFields }: Entry) =>
  !(flags & NAME_IS_UTF8) && !isUtf8(fileNameRaw) && !extraFields.some(({ id }) => id === UNICODE_PATH);

/**
 * The encoding of the archive's names, or undefined if none needs one. Only East Asian code pages can be told from
 * names, so the rest get the format's own.
 */
export function guessNameEncoding(entries: Entry[]): string | undefined {
  const names = entries.filter(isInCodePage).slice(0, 1_000);
  if (names.length === 0) return undefined;
  const [best] = analyse(Buffer.concat(names.flatMap(({ fileNameRaw }) => [fileNameRaw, Buffer.from(' ')])));
  return best && best.confidence >= LEAST_CONFIDENCE && /^(?:Shift_JIS|GB18030|Big5|EUC-KR)$/.test(best.name)
    ? best.name
    : 'CP437';
}

export function nameOf(entry: Entry, guessedEncoding: string | undefined): string {
  const { generalPurposeBitFlag: flags, fileNameRaw: bytes, extraFields } = entry;
  const name =
    guessedEncoding && isInCodePage(entry)
      ? iconv.decode(bytes, guessedEncoding).replaceAll('\\', '/')
      : getFileNameLowLevel(flags | NAME_IS_UTF8, bytes, extraFields, false);
  return name.replace(/^(?:\.\/)+/, '');
}
