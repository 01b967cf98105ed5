import { Fragment, type Node } from 'prosemirror-model';
import { parseAttachment } from '../files/attachments';
import { chipOf, linkedTitle } from './nodes/chip';
import { titleKey } from './plain-text';

export const byTitle = (title: string) => `title:${titleKey(title)}`;

/** What a note points to: other notes, by id or `byTitle`, and stored files, by hash. */
export function referencesIn(doc: Node): { links: Set<string>; hashes: Set<string> } {
  const [links, hashes] = [new Set<string>(), new Set<string>()];
  doc.descendants((node) => {
    const chip = chipOf(node);
    const title = chip && linkedTitle(chip);
    if (chip?.kind === 'note') links.add(title === undefined ? chip.target : byTitle(title));
    const stored = typeof node.attrs.src === 'string' && parseAttachment(node.attrs.src);
    if (stored) hashes.add(stored.hash);
  });
  return { links, hashes };
}

/** A copy with other inline nodes in place of some. */
export function mapInline(node: Node, replace: (inline: Node) => Node): Node {
  if (node.isInline) return replace(node);
  return node.copy(Fragment.from(node.children.map((child) => mapInline(child, replace))));
}
