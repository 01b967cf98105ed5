import { firstGraphemes } from '../text/clip';

export const MAX_LOOKUP_LENGTH = 250;

export interface LookupText {
  text: string;
  /** The selection was longer than a look-up takes. */
  wasCut: boolean;
}

/** A selection as look-ups want it: trimmed, on one line, and of a bounded length. */
export function lookupText(selected: string): LookupText {
  const trimmed = selected.trim();
  const head = trimmed.slice(0, MAX_LOOKUP_LENGTH * 32);
  const line = head
    .replace(/[\u00ad\u200b\u2060\ufeff\ufffc]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const text = firstGraphemes(line, MAX_LOOKUP_LENGTH);
  return { text: text.trimEnd(), wasCut: text.length < line.length || head.length < trimmed.length };
}

/** The word or short phrase that a dictionary could hold, without the punctuation around it. */
export function headwordIn(text: string): string | undefined {
  const phrase = /[\p{L}\p{N}](?:.*[\p{L}\p{N}\p{M}])?/u.exec(text)?.[0];
  if (!phrase || phrase.length > 80 || phrase.split(' ').length > 6) return undefined;
  return /\p{L}/u.test(phrase) && /^[\p{L}\p{N}\p{M} '’.\-‐/]+$/u.test(phrase) ? phrase : undefined;
}
