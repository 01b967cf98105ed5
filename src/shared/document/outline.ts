import type { Node } from 'prosemirror-model';
import { nodeTypes } from './schema';

export interface Heading {
  level: number;
  text: string;
  position: number;
}

export interface Outline {
  words: number;
  characters: number;
  headings: Heading[];
}

// A Chinese or Japanese character counts as a word, as word processors have it.
const word =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}][^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}—–/]*/gu;

/** An edit makes new nodes only of the blocks that it changes, so only those are read again. */
const known = new WeakMap<Node, Outline>();

function ofLine(block: Node): Outline {
  const text = block.textContent;
  const isHeading = block.type === nodeTypes.heading && text.trim() !== '';
  return {
    words: text.match(word)?.length ?? 0,
    characters: text.replace(/[\n\udc00-\udfff]/g, '').length,
    headings: isHeading
      ? [{ level: block.attrs.level as number, text: text.slice(0, 200), position: 0 }]
      : [],
  };
}

function ofBlocks(parent: Node): Outline {
  const total: Outline = { words: 0, characters: 0, headings: [] };
  parent.forEach((child, offset) => {
    const { words, characters, headings } = outlineOf(child);
    total.words += words;
    total.characters += characters;
    for (const heading of headings)
      total.headings.push({ ...heading, position: offset + 1 + heading.position });
  });
  return total;
}

/** A note's counts, and its headings with the positions where their text starts. */
export function outlineOf(node: Node): Outline {
  const outline = known.get(node) ?? (node.isTextblock ? ofLine(node) : ofBlocks(node));
  known.set(node, outline);
  return outline;
}
