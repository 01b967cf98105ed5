import { InputRule, inputRules, textblockTypeInputRule, wrappingInputRule } from 'prosemirror-inputrules';
import type { MarkType } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { placeBlock, placeLink } from '../../shared/document/commands/insert';
import { makeTasks } from '../../shared/document/commands/tasks';
import { markTypes, nodeTypes } from '../../shared/document/schema';
import { addressAt, MAX_ADDRESS_LENGTH } from '../../shared/selection/address';
import { openability } from '../../shared/selection/openable';

/** Text between two delimiters takes a mark as the closing one is typed. */
function markRule(delimiter: string, type: MarkType): InputRule {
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
      if (type !== markTypes.code && line.split('`').length % 2 === 0) return null;
      return state.tr
        .delete(innerEnd, end)
        .addMark(start + delimiter.length, innerEnd, type.create())
        .delete(start, start + delimiter.length)
        .removeStoredMark(type);
    },
    { inCodeMark: false },
  );
}

const taskRule = new InputRule(/^\[([ xX]?)\]\s$/, (state, [, mark = ''], start, end) => {
  const transaction = state.tr.delete(start, end);
  return makeTasks(transaction, mark.trim() !== '') ? transaction : null;
});

const dividerRule = new InputRule(/^(?:---|___|\*\*\*\s)$/, (state, _match, start, end) =>
  state.selection.$from.parent.content.size === end - start
    ? placeBlock(state.tr.delete(start, end), nodeTypes.horizontal_rule.create())
    : null,
);

const linkRule = new InputRule(
  /(!?)\[([^[\]\ufffc]*)\]\(([^\s()\ufffc]+)\)$/,
  (state, [, isImage, label = '', href = ''], start, end) => {
    if (openability(href) === 'never' || !(label || isImage)) return null;
    const marks = markTypes.link.create({ href }).addToSet(state.doc.resolve(start).marks());
    return state.tr.replaceWith(
      start,
      end,
      isImage ? nodeTypes.image.create({ src: href, alt: label }) : state.schema.text(label, marks),
    );
  },
  { inCodeMark: false },
);

/** Links the web address that ends at the caret, if there is one. */
export function linkTypedAddress({ selection: { $from, empty }, tr }: EditorState): Transaction | null {
  const { text = '', marks = [] } = $from.nodeBefore ?? {};
  const typed = /https?:\/\/\S+$/.exec(text.slice(-MAX_ADDRESS_LENGTH))?.[0];
  const href = typed && addressAt(typed, '', '')?.url;
  const isPlain =
    !$from.parent.type.spec.code && !marks.some(({ type }) => type.spec.code ?? type === markTypes.link);
  if (!empty || !href || !isPlain || !typed.startsWith(href)) return null;
  const from = $from.pos - typed.length;
  return placeLink(tr, { from, to: from + href.length }, href);
}

export const markdownShortcuts = inputRules({
  rules: [
    textblockTypeInputRule(/^(#{1,6})\s$/, nodeTypes.heading, ([, signs = '#']) => ({ level: signs.length })),
    textblockTypeInputRule(/^```([\w+#-]*)\s$/, nodeTypes.code_block, ([, language]) => ({ language })),
    wrappingInputRule(/^>\s$/, nodeTypes.blockquote),
    wrappingInputRule(/^[-*+]\s$/, nodeTypes.bullet_list),
    wrappingInputRule(
      /^(\d{1,3})[.)]\s$/,
      nodeTypes.ordered_list,
      ([, number]) => ({ order: Number(number) }),
      ([, number], list) => list.childCount + (list.attrs.order as number) === Number(number),
    ),
    taskRule,
    dividerRule,
    linkRule,
    new InputRule(/\S( )$/, (state) => linkTypedAddress(state)?.insertText(' ') ?? null),
    markRule('**', markTypes.strong),
    markRule('*', markTypes.em),
    markRule('_', markTypes.em),
    markRule('~~', markTypes.strike),
    markRule('==', markTypes.highlight),
    markRule('`', markTypes.code),
  ],
});
