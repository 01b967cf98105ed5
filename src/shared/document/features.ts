import type { Node } from 'prosemirror-model';
import type { Feature } from '../query/syntax';
import { schemeOf } from '../selection/openable';
import { chipOf } from './nodes/chip';
import { markTypes, nodeTypes } from './schema';

const isFile = (address: string) => !schemeOf(address) && /\.(?!md$|html?$)\w{1,5}$/i.test(address);

/** What `has:` finds a note by. */
export function featuresOf(doc: Node): Set<Feature> {
  const found = new Set<Feature>();
  doc.descendants((node) => {
    const href = markTypes.link.isInSet(node.marks)?.attrs.href as string | undefined;
    if (href !== undefined) found.add(isFile(href) ? 'attachment' : 'link');
    if (chipOf(node)?.kind === 'note' || /\bhttps?:\/\/\S|\bwww\.\w/.test(node.text ?? '')) found.add('link');
    if (node.type === nodeTypes.image) found.add('image');
    if (node.attrs.checked === false) found.add('task');
  });
  return found;
}
