import type { Node } from 'prosemirror-model';
import type { Feature } from '../query/syntax';
import { chipOf } from './nodes/chip';
import { markTypes, nodeTypes } from './schema';

/** What `has:` finds a note by. */
export function featuresOf(doc: Node): Set<Feature> {
  const found = new Set<Feature>();
  doc.descendants((node) => {
    if (markTypes.link.isInSet(node.marks)) found.add('link');
    if (node.type === nodeTypes.attachment) found.add('attachment');
    if (chipOf(node)?.kind === 'note' || /\bhttps?:\/\/\S|\bwww\.\w/.test(node.text ?? '')) found.add('link');
    if (node.type === nodeTypes.image) found.add('image');
    if (node.attrs.checked === false) found.add('task');
  });
  return found;
}
