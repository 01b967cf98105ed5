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

export const bareTag = /^#([\p{L}\p{N}_][\p{L}\p{N}\p{M}_/-]*)/u;
const numberOrColour = /^(?:\d+|(?=.*\d)(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8}))$/i;

/** Whether `#label` reads as this tag. Ticket numbers and colours such as `#00ff7f` do not. */
export function isBareTag(label: string): boolean {
  return bareTag.exec(`#${label}`)?.[1] === label && isTagLabel(label) && !numberOrColour.test(label);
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

/** A note in `work/plans` is in `work` too. */
export function withOuterTags(tags: Map<string, string>): Map<string, string> {
  const outer = [...tags.values()].flatMap((label) =>
    Array.from(label.matchAll(/(?<=[^/\s])\/(?=.)/g), ({ index }) => label.slice(0, index)),
  );
  return new Map([...outer.map((label) => [tagKey(label), label] as const), ...tags]);
}
