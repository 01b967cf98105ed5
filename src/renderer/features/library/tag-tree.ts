import { locale } from '../../../shared/locale/formats';
import { tagKey, type TagCount } from '../../../shared/text/tag-labels';

export interface TagRow extends TagCount {
  key: string;
  /** The label without those of the tags that it is nested in. */
  name: string;
  depth: number;
  hasChildren: boolean;
}

let collator: Intl.Collator | undefined;
const compare = (a: string, b: string) =>
  (collator ??= new Intl.Collator(locale(), { numeric: true })).compare(a, b);

/** The tags as the rows of a tree, without those inside a collapsed one. */
export function tagRows(tags: TagCount[], collapsed: string[]): TagRow[] {
  const keys = new Set(tags.map(({ label }) => tagKey(label)));
  const children = new Map<string, TagCount[]>();
  for (const tag of tags) {
    const parent =
      [tagKey(tag.label.replace(/\/?[^/]*$/, ''))].find(
        (key) => keys.has(key) && key !== tagKey(tag.label),
      ) ?? '';
    const siblings = children.get(parent) ?? [];
    siblings.push(tag);
    children.set(parent, siblings);
  }
  const rowsIn = (parent: string, depth: number): TagRow[] =>
    (children.get(parent) ?? [])
      .sort((a, b) => compare(a.label, b.label))
      .flatMap((tag) => {
        const key = tagKey(tag.label);
        const name = (depth > 0 && tag.label.split('/').at(-1)) || tag.label;
        return [
          { ...tag, key, name, depth, hasChildren: children.has(key) },
          ...(collapsed.includes(key) ? [] : rowsIn(key, depth + 1)),
        ];
      });
  return rowsIn('', 0);
}
