import type { EditorState } from 'prosemirror-state';
import type { ChipKind } from '../../../shared/document/nodes/chip';
import { markTypes } from '../../../shared/document/schema';

/** A character that starts a chip or a command, and what has been typed after it. */
export interface Trigger {
  kind: ChipKind | 'command';
  from: number;
  to: number;
  query: string;
}

const REACH = 120;

// Not after a Latin letter, as in C# or an email address. Input methods give the full-width signs.
const patterns: [Trigger['kind'], RegExp][] = [
  ['note', /\[\[([^[\]\ufffc]*)$/],
  ['tag', /(?<![\p{sc=Latin}\d#/&=])[#＃]([^\s#\ufffc]*)$/u],
  ['date', /(?<![\p{sc=Latin}\d/])[@＠]((?!\s)[^@\ufffc]{0,40})$/u],
  ['command', /(?<!\S)[/／]((?!\s)[^/\ufffc]{0,24})$/u],
];

export function triggerAtCaret({ selection }: EditorState): Trigger | undefined {
  const { $from, empty, from: to } = selection;
  const { parent, parentOffset } = $from;
  if (!empty || !parent.isTextblock || parent.type.spec.code || markTypes.code.isInSet($from.marks()))
    return undefined;
  const before = parent.textBetween(Math.max(0, parentOffset - REACH), parentOffset, '', '\ufffc');
  // An open backtick is inline code in the making, and a lone # at a line's start is a heading.
  if (before.split('`').length % 2 === 0 || (before === '#' && parentOffset === 1)) return undefined;
  for (const [kind, pattern] of patterns) {
    const [whole, query = ''] = pattern.exec(before) ?? [];
    if (whole) return { kind, from: to - whole.length, to, query };
  }
  return undefined;
}
