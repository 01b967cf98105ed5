import type { Node } from 'prosemirror-model';
import { chipOf } from './nodes/chip';

export const MAX_TAG_LENGTH = 100;

/** Two labels with one key are one tag. Accents are kept: `résumé` is not `resume`. */
export function tagKey(label: string): string {
  return label.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

export function isTagLabel(label: string): boolean {
  return label.length <= MAX_TAG_LENGTH && !label.includes('\n') && /[\p{L}\p{N}\p{So}]/u.test(label);
}

/** The document's tags by key, each with its first spelling. */
export function tagsIn(doc: Node): Map<string, string> {
  const tags = new Map<string, string>();
  doc.descendants((node) => {
    const chip = chipOf(node);
    if (chip?.kind === 'tag' && !tags.has(tagKey(chip.label))) tags.set(tagKey(chip.label), chip.label);
  });
  return tags;
}
