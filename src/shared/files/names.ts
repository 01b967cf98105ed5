import { extensionOf } from './attachments';

/** In bytes of UTF-8. File systems allow 255, and Windows about as many characters for a whole path. */
const LONGEST_STEM = 100;

const utf8Length = (text: string) => new TextEncoder().encode(text).length;

/** Some text as a file's name that every system accepts, with the extension kept. */
export function legalFileName(stem: string, extension: string): string {
  let name = '';
  // The last few of these characters would end a link to the file in other note apps.
  for (const character of stem
    .normalize()
    .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069<>:"/\\|?*#^[\]]+/gu, ' ')) {
    if (utf8Length(name + character) > LONGEST_STEM) break;
    name += character;
  }
  name = name.replace(/\s+/g, ' ').replace(/^[ .-]+|[ .]+$/g, '') || 'Untitled';
  name = name.replace(/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i, '$&_');
  return extension ? `${name}.${extension}` : name;
}

export function splitFileName(name: string): [stem: string, extension: string] {
  const extension = extensionOf(name);
  return [extension ? name.slice(0, -extension.length - 1) : name, extension];
}

/** Gives out names that differ even where a file system ignores case. */
export class DistinctNames {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor(existing: string[] = []) {
    this.taken = new Set(existing.map(comparable));
  }

  take(stem: string, extension: string): string {
    const base = legalFileName(stem, '');
    const numbered = (number: number) =>
      (number > 1 ? `${base} ${number}` : base) + (extension && `.${extension}`);
    let number = this.lastNumbers.get(comparable(numbered(1))) ?? 1;
    while (this.taken.has(comparable(numbered(number)))) number++;
    this.lastNumbers.set(comparable(numbered(1)), number);
    this.taken.add(comparable(numbered(number)));
    return numbered(number);
  }
}

/** Converted to both cases in turn, since only that makes `ẞ`, `ß` and `ss` alike, as macOS does. */
const comparable = (name: string) => name.normalize().toLowerCase().toUpperCase();
