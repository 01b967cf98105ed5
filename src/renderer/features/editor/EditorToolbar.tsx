import { CaseSensitive, CirclePlus, Ellipsis, Table } from 'lucide';
import { outlineOf } from '../../../shared/document/outline';
import { formatMenu, insertMenu } from '../../../shared/menu/format-menus';
import { moreMenu } from '../../../shared/menu/more-menu';
import { tableActions } from '../../../shared/menu/table-menu';
import { messages } from '../../../shared/messages';
import { useFromChain } from '../../base/actions/hooks';
import { ask } from '../../base/actions/responders';
import { ActionButton } from '../../base/controls/ActionButton';
import { shortDate } from '../../base/controls/dates';
import { MenuButton } from '../../base/menus/MenuButton';
import { useSettings } from '../../base/settings/settings';
import { useOpenNote } from '../../notes/open/open-note';
import { useNoteView } from './note-view';

const text = messages.editor;

function Status() {
  const editedAt = useOpenNote((state) => state.summary?.editedAt);
  const doc = useNoteView((state) => state.restingDoc);
  const showsCount = useSettings((settings) => settings.showsWordCount);
  return (
    <span className="edited one-line">
      {editedAt !== undefined && <span>{text.edited(shortDate(editedAt))}</span>}
      {showsCount && doc && <span>{text.wordCount(outlineOf(doc).words)}</span>}
    </span>
  );
}

export function WritingTools() {
  const from = useNoteView((state) => state.view?.dom);
  const [canEdit, isInTable] = useFromChain(() =>
    (['insert.rule', 'table.delete'] as const).map((id) => ask({ id }, from).availability === 'enabled'),
  );
  if (!canEdit) return null;
  return (
    <>
      {isInTable && <MenuButton icon={Table} label={messages.menus.table} build={tableActions} from={from} />}
      <span className="action-button writing-tool">
        <MenuButton icon={CaseSensitive} label={messages.menus.format} build={formatMenu} from={from} />
        <MenuButton icon={CirclePlus} label={messages.menus.insert} build={insertMenu} from={from} />
      </span>
    </>
  );
}

export function EditorToolbar() {
  return (
    <>
      <ActionButton id="view.list" />
      <ActionButton id="go.back" className="when-roomy beside-list" />
      <ActionButton id="go.forward" className="when-roomy beside-list" />
      <Status />
      <WritingTools />
      <ActionButton id="view.outline" className="when-roomy" />
      <ActionButton id="note.pin" className="unless-cramped" />
      <ActionButton id="note.delete" className="unless-cramped" />
      <MenuButton
        icon={Ellipsis}
        label={messages.menus.more}
        build={(context) => moreMenu(context, useOpenNote.getState().summary)}
      />
    </>
  );
}
