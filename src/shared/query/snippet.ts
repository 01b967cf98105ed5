import type { Range } from '../text/tokenize';
import { bestMatch, findMatches } from './match';
import type { Phrase } from './parse';

/** Text with ranges to highlight. They stay apart, so that a note's text never becomes markup. */
export interface MarkedText {
  text: string;
  /** In order, and not overlapping. */
  marks: Range[];
}

const LEAD = 32;
const LENGTH = 180;
const MATCHES_CONSIDERED = 200;

function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const { from, to } of ranges) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

export function markMatches(text: string, phrases: Phrase[]): MarkedText {
  return { text, marks: merge(findMatches(text, phrases, MATCHES_CONSIDERED)) };
}

/** Moves a cut back so that it parts no surrogate pair, and no letter from its marks. */
function safeCut(text: string, position: number): number {
  let cut = position;
  while (cut > 0 && /[\p{M}\udc00-\udfff]/u.test(text.charAt(cut))) cut--;
  return cut;
}

function snippetStart(text: string, matchStart: number): number {
  const earliest = Math.max(0, matchStart - LEAD);
  const lead = text.slice(earliest, matchStart);
  if (lead.includes('\n')) return earliest + lead.lastIndexOf('\n') + 1;
  return earliest === 0 ? 0 : safeCut(text, earliest + lead.indexOf(' ') + 1);
}

/** One line of the text around its best match, or its opening where nothing matches. */
export function makeSnippet(text: string, phrases: Phrase[]): MarkedText {
  // One phrase's best match is its first, so only those that fit in the snippet are wanted.
  const matches = findMatches(text, phrases, phrases.length > 1 ? MATCHES_CONSIDERED : LENGTH / 10);
  const start = snippetStart(text, bestMatch(matches)?.from ?? 0);
  const end = safeCut(text, Math.min(text.length, start + LENGTH));
  const opening = start > 0 && text[start - 1] !== '\n' ? '…' : '';
  const shift = opening.length - start;
  const marks = merge(matches)
    .filter(({ from, to }) => to > start && from < end)
    .map(({ from, to }) => ({ from: Math.max(from, start) + shift, to: Math.min(to, end) + shift }));
  return {
    text: opening + text.slice(start, end).replace(/\s/g, ' ') + (end < text.length ? '…' : ''),
    marks,
  };
}
