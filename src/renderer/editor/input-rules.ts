import { InputRule, inputRules, textblockTypeInputRule, wrappingInputRule } from 'prosemirror-inputrules';
import type { MarkType } from 'prosemirror-model';
import { markTypes, nodeTypes } from '../../shared/document/schema';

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
    markRule('**', markTypes.strong),
    markRule('*', markTypes.em),
    markRule('_', markTypes.em),
    markRule('~~', markTypes.strike),
    markRule('==', markTypes.highlight),
    markRule('`', markTypes.code),
  ],
});
