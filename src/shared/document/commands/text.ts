import { closeHistory } from 'prosemirror-history';
import type { Node, ResolvedPos } from 'prosemirror-model';
import { TextSelection, type Command, type Selection } from 'prosemirror-state';
import { Transform } from 'prosemirror-transform';
import type { Range } from '../../text/tokenize';
import { documentFromText } from '../plain-text';
import { markTypes, nodeTypes, schema } from '../schema';

/** What is selected, as a whole document. Words from within one line leave that line's heading or list behind. */
export function selectionAsDocument(selection: Selection): Node {
  const { $from, $to, from, to } = selection;
  const { parent, doc } = $from;
  if (doc.type.schema !== schema) return documentFromText(doc.textBetween(from, to, '\n'));
  if (!$from.sameParent($to) || !parent.isTextblock) {
    const blank = documentFromText('');
    return new Transform(blank).replaceRange(0, blank.content.size, selection.content()).doc;
  }
  const line = parent.cut($from.parentOffset, $to.parentOffset);
  return schema.node(
    'doc',
    null,
    parent.type.spec.code ? line : nodeTypes.paragraph.create(null, line.content),
  );
}

export function replaceSelection(text: string): Command {
  return (state, dispatch) => {
    if (state.selection.empty) return false;
    dispatch?.(closeHistory(state.tr.insertText(text)));
    return true;
  };
}

/** Writes ` = answer` after the selected sum, using an equals sign that is already there. */
export function insertAnswer(answer: string): Command {
  return ({ selection, doc, tr }, dispatch) => {
    const { $to, from } = selection;
    if (!$to.parent.isTextblock) return false;
    const selected = doc.textBetween(Math.max(from, $to.start()), $to.pos);
    const following = /^ *= ?/.exec(
      doc.textBetween($to.pos, Math.min($to.end(), $to.pos + 4), '', '\ufffc'),
    )?.[0];
    const at = following
      ? $to.pos + following.length
      : $to.pos - (selected.length - selected.trimEnd().length);
    const before = following ?? selected.trimEnd();
    const text = (before.endsWith('= ') ? '' : before.endsWith('=') ? ' ' : ' = ') + answer;
    tr.insertText(text, at);
    dispatch?.(closeHistory(tr.setSelection(TextSelection.create(tr.doc, at + text.length))));
    return true;
  };
}

/** Part of a line becomes inline code. Several lines become one code block. */
export const formatAsCode: Command = ({ selection, doc, tr }, dispatch) => {
  const { $from, $to, from, to, empty } = selection;
  if (empty || $from.parent.type.spec.code || $to.parent.type.spec.code) return false;
  if (markTypes.code.isInSet($from.nodeAfter?.marks ?? [])) return false;
  if (!dispatch) return true;
  const text = doc.textBetween(from, to, '\n');
  if (text.includes('\n'))
    tr.replaceRangeWith(from, to, nodeTypes.code_block.create(null, schema.text(text)));
  else tr.addMark(from, to, markTypes.code.create());
  dispatch(closeHistory(tr));
  return true;
};

/** The whole of the link that a position is in or beside. */
export function linkAround($position: ResolvedPos): (Range & { href: string }) | undefined {
  const { parent } = $position;
  const link = [$position.nodeAfter, $position.nodeBefore]
    .map((node) => markTypes.link.isInSet(node?.marks ?? []))
    .find(Boolean);
  if (!link) return undefined;
  const isLinked = (index: number) => link.isInSet(parent.maybeChild(index)?.marks ?? []);
  let first = $position.index();
  let last = first;
  while (isLinked(first - 1)) first--;
  while (isLinked(last)) last++;
  return {
    from: $position.posAtIndex(first),
    to: $position.posAtIndex(last),
    href: link.attrs.href as string,
  };
}

export const removeLink: Command = (state, dispatch) => {
  const link = linkAround(state.selection.$from);
  if (link) dispatch?.(state.tr.removeMark(link.from, link.to, markTypes.link));
  return link !== undefined;
};
