export const MAX_LOOKUP_LENGTH = 250;

let graphemes: Intl.Segmenter | undefined;

/** Cuts text to `limit` characters as a reader counts them, ending with an ellipsis if any went. */
export function clip(text: string, limit: number): string {
  const kept = firstGraphemes(text, limit);
  return kept.length < text.length ? `${kept.trimEnd()}…` : text;
}

function firstGraphemes(text: string, limit: number): string {
  if (text.length <= limit) return text;
  graphemes ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  let count = 0;
  // Even the longest emoji sequence fits in 16 code units, and the segmenter copies all that it is given.
  const head = text.slice(0, limit * 16);
  for (const { index } of graphemes.segment(head)) {
    if (count++ === limit) return head.slice(0, index);
  }
  return head;
}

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
