import { distance } from 'fastest-levenshtein';

function isOneSwap(a: string, b: string): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a[index] === b[index + 1] && a[index + 1] === b[index] && a.slice(index + 2) === b.slice(index + 2);
}

/** How many typos a word may have and still be recognised. */
export const slipsAllowed = (word: string) => (word.length < 3 ? 0 : word.length < 6 ? 1 : 2);

/** The edit distance from a typed word to a possible correction. Infinite if they are the same, or too different. */
export function slipsBetween(word: string, candidate: string): number {
  const allowed = slipsAllowed(word);
  if (Math.abs(candidate.length - word.length) > allowed || candidate === word) return Infinity;
  const edits = distance(word, candidate);
  // Two letters changing places is the commonest typo, and the first letter is seldom wrong.
  const slips = edits === 2 && isOneSwap(word, candidate) ? 0.9 : edits;
  return slips <= allowed ? slips + (candidate[0] === word[0] ? 0 : 0.5) : Infinity;
}

/** The possible corrections of a word, nearest first. In a tie, the earlier candidate comes first. */
export function nearSpellings(word: string, candidates: Iterable<string>, limit: number): string[] {
  const near = new Map<string, number>();
  for (const candidate of candidates) {
    const slips = slipsBetween(word, candidate);
    if (slips < Infinity) near.set(candidate, slips);
  }
  return [...near]
    .sort((a, b) => a[1] - b[1])
    .slice(0, limit)
    .map(([candidate]) => candidate);
}
