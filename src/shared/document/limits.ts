import type { Node } from 'prosemirror-model';
import type { StepMap } from 'prosemirror-transform';
import { GlossError } from '../errors';
import { messages } from '../messages';

/** In characters. About a million and a half words. */
export const MAX_NOTE_SIZE = 10_000_000;
/** Blocks within blocks. A level of a list takes two. */
export const MAX_DEPTH = 100;

function isTooDeep(parent: Node, from: number, to: number, depth: number): boolean {
  if (depth > MAX_DEPTH) return true;
  let isFound = false;
  if (!parent.isTextblock) {
    parent.nodesBetween(Math.max(0, from), Math.min(to, parent.content.size), (child, position) => {
      isFound ||= isTooDeep(child, from - position - 1, to - position - 1, depth + 1);
      return false;
    });
  }
  return isFound;
}

export const tooLong = () => new GlossError('too-large', messages.limits.noteTooLong(MAX_NOTE_SIZE));
export const tooDeep = () => new GlossError('too-large', messages.limits.noteTooDeep(MAX_DEPTH));

/** Throws if a note is too long or too deep. Given the change that led to it, this looks only at what changed. */
export function checkLimits(doc: Node, change?: StepMap): void {
  if (doc.content.size > MAX_NOTE_SIZE) throw tooLong();
  let [from, to] = change ? [Infinity, -1] : [0, doc.content.size];
  change?.forEach(
    (_oldFrom, _oldTo, start, end) => ([from, to] = [Math.min(from, start), Math.max(to, end)]),
  );
  // A change of a single character cannot make the nesting deeper.
  if (to - from > 1 && isTooDeep(doc, from, to, 0)) throw tooDeep();
}
