import { actions } from '../../../shared/actions/catalogue';
import type { Command } from '../../../shared/actions/chain';
import { actionWithShortcut } from '../../../shared/actions/preferences';
import { isUsableShortcut, shortcutOf } from '../../../shared/actions/shortcut';
import { platform } from '../host/host';
import { useSettings } from '../settings/settings';
import { sendFromFront } from './open-menu';

/** Other spellings that people expect to work, unless they have given them another use. */
const aliases: Record<string, string | undefined> = {
  'Mod++': 'Mod+=',
  'Mod+Shift++': 'Mod+=',
  ...(platform !== 'mac' && { 'Mod+Y': 'Mod+Shift+Z' }),
};

/** The action that a key is bound to, unless the browser does that one itself. */
export function commandFor(event: KeyboardEvent): Command | undefined {
  const pressed = shortcutOf(event, platform);
  if (!isUsableShortcut(pressed) || event.isComposing || event.getModifierState('AltGraph')) return undefined;
  if (event.target instanceof Element && event.target.matches('[data-records-keys]')) return undefined;
  const settings = useSettings.getState();
  const bound = actionWithShortcut(pressed, settings) ?? actionWithShortcut(aliases[pressed] ?? '', settings);
  return bound && !actions[bound.command.id].nativeShortcut ? bound.command : undefined;
}

export function listenForShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent) => {
    const command = event.defaultPrevented ? undefined : commandFor(event);
    if (!command || !sendFromFront(command)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Captured, since ProseMirror cancels some of these keys whether or not it uses them.
  window.addEventListener('keydown', onKeyDown, true);
}
