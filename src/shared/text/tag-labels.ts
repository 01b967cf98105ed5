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

export interface TagCount {
  label: string;
  count: number;
}
