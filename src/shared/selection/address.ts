import { LinkifyIt } from 'linkify-it';
import tlds from 'tlds' with { type: 'json' };
import { openability, schemeOf } from '../web/openable';

export interface Address {
  kind: 'link' | 'email';
  /** What to open: as written, with `https://` or `mailto:` added where it had no scheme. */
  url: string;
  from: number;
  to: number;
}

export const MAX_ADDRESS_LENGTH = 10_000;

const linkify = new LinkifyIt({ fuzzyLink: true, urlAuth: true, tlds: [...tlds, 'example'] }).add('//', null);

// Real top-level domains that, in a note, far more often end a file's name or a line of code.
const codeLikeEnding =
  /\.(?:md|py|sh|rs|pl|pm|ps|so|cc|ml|mk|tf|am|ac|zip|mov|java|id|name|new|map|call|save|data|style|run|open|next|read|search|select|total|date|int|is|to|as|at|do)$/i;

// Punctuation of scripts that use no spaces, and curly quotes, which the linkifier would take as part of a path.
const terminators = /[\s\u3000-\u3004\u3008-\u301f\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f“”«»<>"`]/g;
const unspacedLetter = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/gu;
const schemeStart = /[a-z][a-z\d+.-]{0,31}:\/\/|\b(?:javascript|vbscript|data|file|blob):/i;

/** Puts a space for each character that ends an address, so that a linkifier stops there. */
export const spaceOutAddresses = (text: string) => text.replace(terminators, ' ');

function trimTrailingPunctuation(url: string): string {
  const count = (character: string) => url.split(character).length - 1;
  const surplus: Record<string, number> = { ')': count(')') - count('('), ']': count(']') - count('[') };
  let end = url.length;
  for (; end > 0; end--) {
    const last = url.charAt(end - 1);
    const unmatched = surplus[last] ?? 0;
    if (unmatched > 0) surplus[last] = unmatched - 1;
    else if (!".,;:!?'’…".includes(last)) break;
  }
  return url.slice(0, end);
}

function withScheme(word: string, start: number): Address | undefined {
  const rest = word.slice(start);
  const isWeb = /^https?:/i.test(rest);
  const url = trimTrailingPunctuation(isWeb ? (linkify.matchAtStart(rest)?.raw ?? rest) : rest);
  if (url.endsWith('://') || openability(url) === 'never') return undefined;
  return { kind: 'link', url, from: start, to: start + url.length };
}

function withoutScheme(word: string): Address[] {
  // Blanking the letters of unspaced scripts parts `example.org` from the sentence that runs into it.
  const matches = linkify.match(word.replace(unspacedLetter, (letter) => ' '.repeat(letter.length))) ?? [];
  return matches.flatMap(({ schema, raw, index: from, lastIndex: to }): Address[] => {
    if (schema === 'mailto:')
      return [
        {
          kind: 'email',
          url: schemeOf(raw) ? raw : `mailto:${raw.replace(/[&=;,%?#/]/g, encodeURIComponent)}`,
          from,
          to,
        },
      ];
    const isBareName = !raw.includes('/') && !/^www\./i.test(raw);
    if (isBareName && (codeLikeEnding.test(raw) || word.charAt(to) === '(')) return [];
    return [{ kind: 'link', url: `https://${raw}`, from, to }];
  });
}

function addressesInWord(word: string): Address[] {
  if (word.length > MAX_ADDRESS_LENGTH || !/[.:]/.test(word)) return [];
  const start = word.search(schemeStart);
  if (start < 0) return withoutScheme(word);
  const address = withScheme(word, start);
  return address ? [address] : [];
}

/** Every address in the text that can be opened, in order. */
export function findAddresses(text: string): Address[] {
  let offset = 0;
  return text.split(terminators).flatMap((word) => {
    const start = offset;
    offset += word.length + 1;
    return addressesInWord(word).map((found) => ({
      ...found,
      from: found.from + start,
      to: found.to + start,
    }));
  });
}

/**
 * The first address that a selection touches. The text on either side completes one that is only partly
 * selected, as a long press leaves it, so a fragment of an address is never opened.
 */
export function addressAt(selected: string, before = '', after = ''): Address | undefined {
  const lead = before.slice(-MAX_ADDRESS_LENGTH).split(/\s/).at(-1) ?? '';
  const rest = (selected + after.slice(0, MAX_ADDRESS_LENGTH)).slice(0, 2 * MAX_ADDRESS_LENGTH);
  const length = Math.min(selected.length, MAX_ADDRESS_LENGTH);
  const tail = /^\S*/.exec(rest.slice(length))?.[0] ?? '';
  const found = findAddresses(lead + rest.slice(0, length) + tail);
  return found.find(({ from, to }) => to > lead.length && from < lead.length + length);
}
