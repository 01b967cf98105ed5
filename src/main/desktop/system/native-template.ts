import type { MenuItemConstructorOptions } from 'electron';
import { actions, type ActionId } from '../../../shared/actions/catalogue';
import { commandKey, type Command } from '../../../shared/actions/chain';
import type { Platform, Shortcut } from '../../../shared/actions/shortcut';
import type { ActionItem, MenuItem, Toggle } from '../../../shared/menu/model';
import { runsOf } from '../../../shared/menu/resolve';
import { messages } from '../../../shared/messages';

export interface NativeMenuOptions {
  platform: Platform;
  isMenuBar?: boolean;
  send(command: Command): void;
}

/** A single ampersand would mark a mnemonic, or vanish. A menu item has one line. */
export function nativeLabel(text: string): string {
  return text.replaceAll('&', '&&').replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

/** Electron takes only ASCII, and has its own names for some keys. */
export function accelerator(shortcut: Shortcut | undefined, platform: Platform): string | undefined {
  if (!shortcut || !/^[!-~]+$/.test(shortcut)) return undefined;
  return shortcut
    .replace('Mod', 'CommandOrControl')
    .replace('Super', platform === 'mac' ? 'Control' : 'Super')
    .replace('Arrow', '')
    .replace(/\+\+$/, '+Plus');
}

/** Marks the first such letter, or adds it in brackets where the script has none. */
function withAccessKey(label: string, key: string): string {
  const index = label.search(new RegExp(key, 'i'));
  return index < 0 ? `${label}(&${key})` : `${label.slice(0, index)}&${label.slice(index)}`;
}

/** On macOS these keys work only through their items, in file dialogs too, so the system keeps them. */
const macRoles: Partial<Record<ActionId, MenuItemConstructorOptions['role']>> = {
  'edit.cut': 'cut',
  'edit.copy': 'copy',
  'edit.paste': 'paste',
};

function controlTemplate(item: ActionItem | Toggle, options: NativeMenuOptions): MenuItemConstructorOptions {
  const { command, title, subtitle, state } = item;
  const role = options.platform === 'mac' && options.isMenuBar ? macRoles[command.id] : undefined;
  if (role) return { role, label: nativeLabel(title) };
  return {
    id: commandKey(command),
    type: item.type === 'toggle' || state || actions[command.id].checkable ? 'checkbox' : 'normal',
    // A native item has no third state, and only macOS has a second line.
    label: nativeLabel(state === 'mixed' ? messages.menus.partly(title) : title),
    sublabel: options.platform === 'mac' && subtitle ? nativeLabel(subtitle) : undefined,
    enabled: !item.disabled,
    checked: state === 'on',
    // Outside macOS a menu leaves Super out of a key's name, and would show a key that does nothing.
    accelerator:
      options.platform !== 'mac' && item.shortcut?.includes('Super')
        ? undefined
        : accelerator(item.shortcut, options.platform),
    // The page handles its own keys, so that each press acts once. macOS ignores this, but asks the page first.
    registerAccelerator: false,
    click: () => options.send(command),
  };
}

const caption = (text: string): MenuItemConstructorOptions => ({ label: nativeLabel(text), enabled: false });

function itemTemplate(item: MenuItem, options: NativeMenuOptions): MenuItemConstructorOptions[] {
  switch (item.type) {
    case 'action':
    case 'toggle':
      return [controlTemplate(item, options)];
    case 'controls':
      return nativeTemplate(item.items, options);
    case 'stepper':
      return [
        caption(item.value ? messages.menus.labelledValue(item.title, item.value) : item.title),
        ...nativeTemplate([item.increase, item.decrease], options),
      ];
    case 'text':
      return [caption(item.text)];
    case 'native':
      return [{ role: item.role, label: nativeLabel(item.title) }];
    case 'submenu': {
      const isMac = options.platform === 'mac';
      const label =
        item.accessKey && !isMac
          ? withAccessKey(nativeLabel(item.title), item.accessKey)
          : nativeLabel(item.title);
      return [{ label, role: isMac ? item.role : undefined, submenu: nativeTemplate(item.items, options) }];
    }
    case 'section':
    case 'divider':
      return nativeTemplate([item], options);
  }
}

/** The menu model as Electron's template. Pure, so that every platform's menus can be tested on any. */
export function nativeTemplate(items: MenuItem[], options: NativeMenuOptions): MenuItemConstructorOptions[] {
  return runsOf(items).flatMap((run, index) => [
    ...(index > 0 ? [{ type: 'separator' } as const] : []),
    ...(run.title ? [caption(run.title)] : []),
    ...run.items.flatMap((item) => itemTemplate(item, options)),
  ]);
}
