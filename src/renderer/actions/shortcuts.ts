import { actions } from '../../shared/actions/catalogue';
import { actionWithShortcut } from '../../shared/actions/preferences';
import { isUsableShortcut, shortcutOf } from '../../shared/actions/shortcut';
import { platform } from '../host/host';
import { sendFromFront } from '../menus/open-menu';
import { useSettings } from '../window/settings';

/** Other spellings that people expect to work, unless they have given them another use. */
const aliases: Record<string, string | undefined> = {
  'Mod++': 'Mod+=',
  'Mod+Shift++': 'Mod+=',
  ...(platform !== 'mac' && { 'Mod+Y': 'Mod+Shift+Z' }),
};

export function listenForShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent) => {
    const pressed = shortcutOf(event, platform);
    if (!isUsableShortcut(pressed) || event.isComposing || event.getModifierState('AltGraph')) return;
    if (event.target instanceof Element && event.target.matches('[data-records-keys]')) return;
    const settings = useSettings.getState();
    const bound =
      actionWithShortcut(pressed, settings) ?? actionWithShortcut(aliases[pressed] ?? '', settings);
    if (!bound || actions[bound.command.id].nativeShortcut || !sendFromFront(bound.command)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Captured, since ProseMirror cancels some of these keys whether or not it uses them.
  window.addEventListener('keydown', onKeyDown, true);
}
