import { distance } from 'fastest-levenshtein';

function isOneSwap(a: string, b: string): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a[index] === b[index + 1] && a[index + 1] === b[index] && a.slice(index + 2) === b.slice(index + 2);
}

/** How many slips a word may hold and still be recognised. */
export const slipsAllowed = (word: string) => (word.length < 3 ? 0 : word.length < 6 ? 1 : 2);

/** The candidates that a word may be a slip for, nearest first. Of two as near, the earlier candidate leads. */
export function nearSpellings(word: string, candidates: Iterable<string>, limit: number): string[] {
  const allowed = slipsAllowed(word);
  const near = new Map<string, number>();
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > allowed || candidate === word) continue;
    const edits = distance(word, candidate);
    // Two letters changing places is the commonest slip, and the first letter is seldom wrong.
    const slips = edits === 2 && isOneSwap(word, candidate) ? 0.9 : edits;
    if (slips <= allowed) near.set(candidate, slips + (candidate[0] === word[0] ? 0 : 0.5));
  }
  return [...near]
    .sort((a, b) => a[1] - b[1])
    .slice(0, limit)
    .map(([candidate]) => candidate);
}
