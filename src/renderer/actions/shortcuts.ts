import { actionIds, actions } from '../../shared/actions/catalogue';
import { shortcutOf } from '../../shared/actions/shortcut';
import { platform } from '../host/host';
import { send } from './responders';

export function listenForShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.isComposing || event.getModifierState('AltGraph')) return;
    const pressed = shortcutOf(event, platform);
    const shortcut = pressed === 'Mod+Y' && platform !== 'mac' ? actions['edit.redo'].shortcut : pressed;
    const bound = actionIds.filter((id) => actions[id].shortcut === shortcut && !actions[id].nativeShortcut);
    if (!bound.some((id) => send({ id }))) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Captured, since ProseMirror cancels some of these keys whether or not it uses them.
  window.addEventListener('keydown', onKeyDown, true);
}
