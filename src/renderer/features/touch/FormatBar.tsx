import { CaseSensitive, CirclePlus, KeyboardOff } from 'lucide';
import { Group, Toolbar } from 'react-aria-components';
import type { ActionId } from '../../../shared/actions/catalogue';
import { formatMenu, insertMenu } from '../../../shared/menu/format-menus';
import { messages } from '../../../shared/messages';
import { useFromChain } from '../../base/actions/hooks';
import { elementsFrom, focusedElement } from '../../base/actions/responders';
import { ActionButton } from '../../base/controls/ActionButton';
import { IconButton } from '../../base/controls/IconButton';
import { isPointerCoarse } from '../../base/layout/appearance';
import { MenuButton } from '../../base/menus/MenuButton';
import { useNoteView } from '../editor/note-view';

const formatting: ActionId[] = [
  'format.taskList',
  'format.bulletList',
  'format.bold',
  'format.italic',
  'format.highlight',
  'format.outdent',
  'format.indent',
];

/** Stands above the on-screen keyboard while a note is written by touch, in place of the keys that that lacks. */
export function FormatBar() {
  const view = useNoteView((state) => state.view);
  const isWanted = useFromChain(() => {
    const isWriting = [...elementsFrom(focusedElement())].some(
      (element) => element === view?.dom || element.matches('.format-bar'),
    );
    return isPointerCoarse() && view?.editable === true && isWriting && !focusedElement().closest('.panel');
  });
  if (!isWanted || !view) return null;
  const button = (id: ActionId) => <ActionButton key={id} id={id} from={view.dom} />;
  return (
    <Toolbar className="format-bar" aria-label={messages.touch.formatBar}>
      <Group>{(['edit.undo', 'edit.redo', 'edit.showBar'] as const).map(button)}</Group>
      <Group className="scrolling">
        <MenuButton icon={CaseSensitive} label={messages.menus.format} build={formatMenu} from={view.dom} />
        <MenuButton icon={CirclePlus} label={messages.menus.insert} build={insertMenu} from={view.dom} />
        {formatting.map(button)}
      </Group>
      <IconButton icon={KeyboardOff} label={messages.touch.hideKeyboard} onPress={() => view.dom.blur()} />
    </Toolbar>
  );
}
