import type { Node } from 'prosemirror-model';
import { clip } from '../selection/lookup-text';

export function plainText(doc: Node): string {
  return doc.textBetween(0, doc.content.size, '\n');
}

/** A note's title is its first line that is not blank. */
export function splitTitle(text: string): { title: string; body: string } {
  const trimmed = text.trim();
  const lineEnd = trimmed.indexOf('\n');
  if (lineEnd < 0) return { title: trimmed, body: '' };
  return { title: trimmed.slice(0, lineEnd).trimEnd(), body: trimmed.slice(lineEnd + 1).trimStart() };
}

/** What a list shows of a note. */
export function summarize(text: string): { title: string; preview: string } {
  const { title, body } = splitTitle(text);
  return { title: clip(title, 500), preview: clip(body.slice(0, 2_000).replace(/\s+/g, ' '), 160) };
}
