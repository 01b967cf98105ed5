import type { Node } from 'prosemirror-model';
import { tagKey } from '../text/tag-labels';
import { chipOf } from './nodes/chip';

/** The document's tags by key, each with its first spelling. */
export function tagsIn(doc: Node): Map<string, string> {
  const tags = new Map<string, string>();
  doc.descendants((node) => {
    const chip = chipOf(node);
    if (chip?.kind === 'tag' && !tags.has(tagKey(chip.label))) tags.set(tagKey(chip.label), chip.label);
  });
  return tags;
}

/** A note in `work/plans` is in `work` too. */
export function withOuterTags(tags: Map<string, string>): Map<string, string> {
  const outer = [...tags.values()].flatMap((label) =>
    Array.from(label.matchAll(/(?<=[^/\s])\/(?=.)/g), ({ index }) => label.slice(0, index)),
  );
  return new Map([...outer.map((label) => [tagKey(label), label] as const), ...tags]);
}
