let graphemes: Intl.Segmenter | undefined;

/** Cuts text to `limit` characters as a reader counts them, ending with an ellipsis if any went. */
export function clip(text: string, limit: number): string {
  const kept = firstGraphemes(text, limit);
  return kept.length < text.length ? `${kept.trimEnd()}…` : text;
}

export function firstGraphemes(text: string, limit: number): string {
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
