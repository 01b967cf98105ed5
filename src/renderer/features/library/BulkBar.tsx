import { Tags } from 'lucide';
import { Button, Toolbar } from 'react-aria-components';
import { tagsMenu } from '../../../shared/menu/note-menu';
import { messages } from '../../../shared/messages';
import { ActionButton } from '../../base/controls/ActionButton';
import { MenuButton } from '../../base/menus/MenuButton';
import { stopChoosing, useChosen } from '../../notes/list/chosen';

/** What can be done to the notes that are selected together. */
export function BulkBar() {
  const { ids, tally } = useChosen();
  if (!ids) return null;
  return (
    <Toolbar className="bulk-bar" aria-label={messages.library.chosenActions}>
      <ActionButton id="note.pin" />
      {ids.size > 0 && !tally?.trashed && (
        <MenuButton icon={Tags} label={messages.menus.tags} build={(context) => tagsMenu(context).items} />
      )}
      <ActionButton id="note.export" />
      <ActionButton id="note.delete" />
      <ActionButton id="note.restore" />
      <ActionButton id="notes.erase" />
      <Button className="button" onPress={stopChoosing}>
        {messages.common.done}
      </Button>
    </Toolbar>
  );
}
