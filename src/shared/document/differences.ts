import { diffArrays, diffWordsWithSpace } from 'diff';
import type { Node } from 'prosemirror-model';

export interface Piece {
  text: string;
  change?: 'added' | 'removed';
}

/** A line in pieces, or the number of unchanged lines that are left out there. */
export type DiffLine = Piece[] | number;

const CONTEXT_LINES = 1;
/** Beyond this many changes, a comparison would be slow, and unreadable too. */
const limits = { maxEditLength: 1_000 };

function linesOf(doc: Node): string[] {
  const lines: string[] = [];
  doc.descendants((node, _position, parent, index) => {
    if (!node.isTextblock) return true;
    const checked = index === 0 ? (parent?.attrs.checked as boolean | null | undefined) : null;
    const box = typeof checked === 'boolean' ? (checked ? '☑ ' : '☐ ') : '';
    for (const line of (box + node.textContent).split('\n')) if (line.trim()) lines.push(line);
    return false;
  });
  return lines;
}

function changedLines(removed: string[], added: string[]): DiffLine[] {
  const [before, after] = [removed.join('\n'), added.join('\n')];
  const words = before && after ? diffWordsWithSpace(before, after, limits) : undefined;
  const kept =
    words?.reduce((sum, part) => sum + (part.added || part.removed ? 0 : part.value.trim().length), 0) ?? 0;
  // Two texts with little in common read better one after the other than interleaved.
  if (words && kept > Math.min(before.length, after.length) / 3)
    return [
      words.map((part) => ({
        text: part.value,
        change: part.added ? 'added' : part.removed ? 'removed' : undefined,
      })),
    ];
  return [
    ...removed.map((text): DiffLine => [{ text, change: 'removed' }]),
    ...added.map((text): DiffLine => [{ text, change: 'added' }]),
  ];
}

/** How the words of one version became those of another. Empty if they are the same. */
export function differences(from: Node, to: Node): DiffLine[] {
  const [before, after] = [linesOf(from), linesOf(to)];
  const parts = diffArrays(before, after, limits);
  if (!parts) return changedLines(before, after);
  if (!parts.some((part) => part.added || part.removed)) return [];
  return parts.flatMap(({ value, added, removed }, index): DiffLine[] => {
    if (removed) return changedLines(value, parts[index + 1]?.added ? (parts[index + 1]?.value ?? []) : []);
    if (added) return parts[index - 1]?.removed ? [] : changedLines([], value);
    const [head, tail] = [index > 0 ? CONTEXT_LINES : 0, index < parts.length - 1 ? CONTEXT_LINES : 0];
    const lines = value.map((text) => [{ text }]);
    const hidden = lines.length - head - tail;
    return hidden > 2 ? [...lines.slice(0, head), hidden, ...lines.slice(lines.length - tail)] : lines;
  });
}
