import type { Range } from '../text/tokenize';

let segmenter: Intl.Segmenter | undefined;
const words = () => (segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' }));
const REACH = 100;

/** The word at an offset into a text, as a double click would select it. */
export function wordAround(text: string, offset: number): Range | undefined {
  const start = Math.max(0, offset - REACH);
  const segments = words().segment(text.slice(start, offset + REACH));
  const word = [offset, offset - 1]
    .map((position) => segments.containing(position - start))
    .find((segment) => segment?.isWordLike);
  return word && { from: start + word.index, to: start + word.index + word.segment.length };
}
