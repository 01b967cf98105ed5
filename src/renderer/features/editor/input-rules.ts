import { InputRule, inputRules, textblockTypeInputRule, wrappingInputRule } from 'prosemirror-inputrules';
import type { MarkType } from 'prosemirror-model';
import type { Command, EditorState, Transaction } from 'prosemirror-state';
import { blockStyles } from '../../../shared/document/commands/blocks';
import { makeCodeBlock } from '../../../shared/document/commands/code';
import { continueWith, preparedBy } from '../../../shared/document/commands/compose';
import { placeBlock } from '../../../shared/document/commands/insert';
import { leaveLists } from '../../../shared/document/commands/lists';
import { makeTasks } from '../../../shared/document/commands/tasks';
import { markTypes, nodeTypes } from '../../../shared/document/schema';
import { addressFor, linkTypedAddress } from './typed-links';

/** Text between two delimiters takes a mark as the closing one is typed. */
function markRule(delimiter: string, ...types: MarkType[]): InputRule {
  const fence = delimiter.replaceAll('*', '\\*');
  const sign = fence.slice(0, fence.length / delimiter.length);
  const pattern = new RegExp(
    `(?<![\\w\`${sign}])${fence}([^\\s${sign}](?:[^${sign}]*[^\\s${sign}])?)${fence}$`,
  );
  return new InputRule(
    pattern,
    (state, [whole, inner = ''], start, end) => {
      // An input method may hand over the whole match at once, and then none of it is in the document yet.
      const innerEnd = start + delimiter.length + inner.length;
      if (innerEnd > end || end - start > whole.length) return null;
      const line = state.doc.textBetween(state.doc.resolve(start).start(), start);
      if (delimiter !== '`' && line.split('`').length % 2 === 0) return null;
      const transaction = state.tr.delete(innerEnd, end).delete(start, start + delimiter.length);
      for (const type of types) transaction.addMark(start, start + inner.length, type.create());
      return types.reduce((marked, type) => marked.removeStoredMark(type), transaction);
    },
    { inCodeMark: false },
  );
}

/** The signs that were typed go, and a command styles their line. */
function restyle({ tr }: EditorState, start: number, end: number, command: Command): Transaction | null {
  return continueWith(tr.delete(start, end), command) ? tr : null;
}

/** A new note starts in its title. In any other heading, these signs are meant as they are. */
const isTitle = ({ selection: { $from } }: EditorState) =>
  $from.parent.type === nodeTypes.heading && $from.start() === 1;

const titleListRule = new InputRule(/^[-*+]\s$/, (state, _match, start, end) =>
  isTitle(state) ? restyle(state, start, end, blockStyles.bulletList.toggle) : null,
);

const taskRule = new InputRule(/^\[([ xX]?)\]\s$/, (state, [, mark = ''], start, end) => {
  const transaction = state.tr.delete(start, end);
  if (isTitle(state)) transaction.setNodeMarkup(0, nodeTypes.paragraph);
  return makeTasks(transaction, mark.trim() !== '') ? transaction : null;
});

/** The first item of a nested list says what kind of list that is. */
const nestedListRule = new InputRule(/^(?:[-*+]|(1)[.)])\s$/, (state, [, number], start, end) => {
  const { $from } = state.selection;
  const { isActive, toggle } = number ? blockStyles.numberedList : blockStyles.bulletList;
  const isAlone =
    $from.depth > 3 && $from.node(-3).type === nodeTypes.list_item && $from.node(-2).childCount === 1;
  return isAlone && $from.index(-1) === 0 && !isActive(state) ? restyle(state, start, end, toggle) : null;
});

const toCode = (language = '') => preparedBy(leaveLists, makeCodeBlock(language));

const codeRule = new InputRule(/^```([\w+#-]*)\s$/, (state, [, language], start, end) =>
  restyle(state, start, end, toCode(language)),
);

/** Enter does after three backticks what a space does. */
export const startCodeBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  const { parent } = $from;
  const fence = empty && parent.content.size < 30 && /^```([\w+#-]*)$/.exec(parent.textContent);
  const transaction = fence && restyle(state, $from.start(), $from.end(), toCode(fence[1]));
  if (transaction) dispatch?.(transaction);
  return Boolean(transaction);
};

const dividerRule = new InputRule(/^(?:---|___|\*\*\*\s)$/, (state, _match, start, end) =>
  state.selection.$from.parent.content.size === end - start
    ? placeBlock(state.tr.delete(start, end), nodeTypes.horizontal_rule.create())
    : null,
);

const linkRule = new InputRule(
  /(!?)\[([^[\]\ufffc]*)\]\(((?:[^\s()\ufffc]|\([^\s()\ufffc]*\))+)\)$/,
  (state, [, isImage, label = '', typed = ''], start, end) => {
    const href = addressFor(typed);
    if (!href || !(label || isImage)) return null;
    const marks = markTypes.link.create({ href }).addToSet(state.doc.resolve(start).marks());
    return state.tr.replaceWith(
      start,
      end,
      isImage ? nodeTypes.image.create({ src: href, alt: label }) : state.schema.text(label, marks),
    );
  },
  { inCodeMark: false },
);

export const markdownShortcuts = inputRules({
  rules: [
    textblockTypeInputRule(/^(#{1,6})\s$/, nodeTypes.heading, ([, signs = '#']) => ({ level: signs.length })),
    codeRule,
    wrappingInputRule(/^>\s$/, nodeTypes.blockquote),
    wrappingInputRule(/^[-*+]\s$/, nodeTypes.bullet_list),
    wrappingInputRule(
      /^(\d{1,3})[.)]\s$/,
      nodeTypes.ordered_list,
      ([, number]) => ({ order: Number(number) }),
      ([, number], list) => list.childCount + (list.attrs.order as number) === Number(number),
    ),
    titleListRule,
    nestedListRule,
    taskRule,
    dividerRule,
    linkRule,
    new InputRule(/\S( )$/, (state) => linkTypedAddress(state)?.insertText(' ') ?? null),
    markRule('***', markTypes.strong, markTypes.em),
    markRule('**', markTypes.strong),
    markRule('*', markTypes.em),
    markRule('_', markTypes.em),
    markRule('~~', markTypes.strike),
    markRule('==', markTypes.highlight),
    markRule('`', markTypes.code),
  ],
});
