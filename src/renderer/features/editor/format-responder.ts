import { toggleMark } from 'prosemirror-commands';
import type { MarkType } from 'prosemirror-model';
import { liftListItem, sinkListItem } from 'prosemirror-schema-list';
import type { EditorView } from 'prosemirror-view';
import type { Responder } from '../../../shared/actions/chain';
import { blockStyles, direction } from '../../../shared/document/commands/blocks';
import { makeTagChip } from '../../../shared/document/commands/chips';
import { setLanguage } from '../../../shared/document/commands/code';
import type { BlockStyle } from '../../../shared/document/commands/compose';
import { markState } from '../../../shared/document/commands/marks';
import { checkedAtCaret, toggleTask } from '../../../shared/document/commands/tasks';
import { removeLink } from '../../../shared/document/commands/text';
import { markTypes, nodeTypes } from '../../../shared/document/schema';
import { commandHandler, commandOffer } from '../../base/actions/editor-commands';
import { copyText } from '../../base/feedback/clipboard';

export function formatResponder(view: EditorView): Responder {
  const mark = (type: MarkType) =>
    commandHandler(view, toggleMark(type, null, { removeWhenPresent: false }), () => ({
      state: markState(view.state, type),
    }));
  const block = ({ toggle, isActive }: BlockStyle) =>
    commandHandler(view, toggle, () => ({ state: isActive(view.state) ? 'on' : 'off' }));
  const line = () => view.state.selection.$from.parent;
  return {
    'selection.makeChip': () => commandOffer(view, makeTagChip) ?? 'hidden',
    'link.remove': commandHandler(view, removeLink),
    'format.bold': mark(markTypes.strong),
    'format.italic': mark(markTypes.em),
    'format.strike': mark(markTypes.strike),
    'format.highlight': mark(markTypes.highlight),
    'format.code': mark(markTypes.code),
    'format.heading1': block(blockStyles.heading(1)),
    'format.heading2': block(blockStyles.heading(2)),
    'format.heading3': block(blockStyles.heading(3)),
    'format.bulletList': block(blockStyles.bulletList),
    'format.numberedList': block(blockStyles.numberedList),
    'format.quote': block(blockStyles.quote),
    'format.codeBlock': block(blockStyles.codeBlock),
    'format.taskList': block(blockStyles.taskList),
    'format.indent': commandHandler(view, sinkListItem(nodeTypes.list_item)),
    'format.outdent': commandHandler(view, liftListItem(nodeTypes.list_item)),
    'format.toggleTask': commandHandler(view, toggleTask, () => ({
      state: checkedAtCaret(view.state) ? 'on' : 'off',
    })),
    'direction.auto': block(direction(null)),
    'direction.ltr': block(direction('ltr')),
    'direction.rtl': block(direction('rtl')),
    'code.copy': () => (line().type.spec.code ? { run: () => copyText(line().textContent) } : 'hidden'),
    'code.language': (language = '') =>
      commandOffer(view, setLanguage(language), () => ({
        state: line().attrs.language === language ? 'on' : 'off',
      })) ?? 'hidden',
  };
}
