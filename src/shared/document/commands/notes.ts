import { Fragment, type Node } from 'prosemirror-model';
import type { Transform } from 'prosemirror-transform';
import { isTagLabel, tagKey } from '../../text/tag-labels';
import type { Range } from '../../text/tokenize';
import { chipOf } from '../nodes/chip';
import { nodeTypes, schema } from '../schema';
import { tagsIn } from '../tags';

function titleLine(doc: Node): Range | undefined {
  let line: Range | undefined;
  doc.descendants((block, position) => {
    if (line || !block.isTextblock) return !line;
    // One character for each position, so that an offset into the text is an offset into the block.
    const text = block.textBetween(0, block.content.size, '', (leaf) =>
      leaf.type === nodeTypes.hard_break ? '\n' : leaf.textContent.trim() ? '\ufffc' : ' ',
    );
    const found = /\S.*/.exec(text);
    if (found) line = { from: position + 1 + found.index, to: position + 1 + found.index + found[0].length };
    return false;
  });
  return line;
}

/** Replaces the line that is the note's title, or writes one in a blank note. Its chips and files move to the next line. */
export function setTitle(transform: Transform, title: string): void {
  const line = titleLine(transform.doc);
  if (line) {
    const nodes = transform.doc.slice(line.from, line.to).content.content;
    const kept = nodes.filter((node) => !node.isText);
    const following = kept.length > 0 ? [nodeTypes.hard_break.create(), ...kept] : [];
    transform.replaceWith(line.from, line.to, [schema.text(title, nodes[0]?.marks), ...following]);
  } else if (transform.doc.child(0).content.size === 0 && transform.doc.child(0).isTextblock)
    transform.insert(1, schema.text(title));
  else transform.insert(0, nodeTypes.heading.create(null, schema.text(title)));
}

const isTag = (node: Node) => chipOf(node)?.kind === 'tag';

function isLineOfTags(block: Node): boolean {
  return (
    block.type === nodeTypes.paragraph &&
    block.children.every((node) => isTag(node) || node.text?.trim() === '')
  );
}

/** Adds a tag to the note's closing line of tags, or starts one. */
function addTag(transform: Transform, label: string): void {
  const { doc } = transform;
  const chip = nodeTypes.chip.create({ label });
  const last = doc.child(doc.childCount - 1);
  if (doc.childCount === 1 || !isLineOfTags(last)) {
    transform.insert(doc.content.size, nodeTypes.paragraph.create(null, chip));
  } else {
    const needsSpace = last.lastChild?.isText === false;
    transform.insert(doc.content.size - 1, Fragment.from(needsSpace ? [schema.text(' '), chip] : chip));
  }
}

/** Takes a tag off a line of tags. Within a sentence it becomes a plain word again, so no word is lost. */
function removeTag(transform: Transform, isUnwanted: (label: string, position: number) => boolean): void {
  const found: number[] = [];
  transform.doc.descendants((node, position) => {
    if (isTag(node) && isUnwanted(node.textContent, position)) found.unshift(position);
  });
  for (const position of found) {
    const $chip = transform.doc.resolve(position);
    const { parent, nodeAfter: chip, nodeBefore } = $chip;
    if (!chip) continue;
    if (!isLineOfTags(parent)) {
      transform.replaceWith(position, position + 1, schema.text(chip.textContent, chip.marks));
    } else if (
      parent.children.filter(isTag).length === 1 &&
      $chip.depth === 1 &&
      transform.doc.childCount > 1
    ) {
      transform.delete($chip.before(), $chip.after());
    } else if (nodeBefore?.isText) {
      transform.delete(position - 1, position + 1);
    } else {
      transform.delete(position, position + (transform.doc.nodeAt(position + 1)?.isText ? 2 : 1));
    }
  }
}

export function setTag(transform: Transform, label: string, isWanted: boolean): void {
  if (!isWanted) removeTag(transform, (found) => tagKey(found) === tagKey(label));
  else if (!tagsIn(transform.doc).has(tagKey(label))) addTag(transform, label);
}

/** Renames a tag and those nested in it, or with `null` takes them off. A line of tags keeps one of each. */
export function renameTag(transform: Transform, from: string, to: string | null): void {
  const depth = from.split('/').length;
  const isWithin = (label: string, outer: string) => `${tagKey(label)}/`.startsWith(`${tagKey(outer)}/`);
  if (to === null) return removeTag(transform, (label) => isWithin(label, from));
  transform.doc.descendants((node, position) => {
    if (!isTag(node) || !isWithin(node.textContent, from)) return;
    const label = [to, ...node.textContent.split('/').slice(depth)].join('/');
    if (isTagLabel(label)) transform.setNodeAttribute(position, 'label', label);
  });
  const { doc } = transform;
  removeTag(transform, (label, position) => {
    const $chip = doc.resolve(position);
    const earlier = $chip.parent.children.slice(0, $chip.index());
    return (
      isWithin(label, to) &&
      isLineOfTags($chip.parent) &&
      earlier.some((node) => tagKey(node.textContent) === tagKey(label))
    );
  });
}
