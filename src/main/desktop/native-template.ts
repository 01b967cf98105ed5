import type { MenuItemConstructorOptions } from 'electron';
import { actions } from '../../shared/actions/catalogue';
import { commandKey, type Command } from '../../shared/actions/chain';
import type { Platform, Shortcut } from '../../shared/actions/shortcut';
import type { ActionItem, MenuItem, Toggle } from '../../shared/menu/model';
import { runsOf } from '../../shared/menu/resolve';
import { messages } from '../../shared/messages';

export interface NativeMenuOptions {
  platform: Platform;
  send(command: Command): void;
}

/** A single ampersand would mark a mnemonic, or vanish. A menu item has one line. */
export function nativeLabel(text: string): string {
  return text.replaceAll('&', '&&').replace(/\p{Cc}+/gu, ' ');
}

/** Electron takes only ASCII, and has its own names for some keys. */
function accelerator(shortcut: Shortcut | undefined): string | undefined {
  if (!shortcut || !/^[!-~]+$/.test(shortcut)) return undefined;
  return shortcut.replace('Mod', 'CommandOrControl').replace('Arrow', '').replace(/\+\+$/, '+Plus');
}

function controlTemplate(item: ActionItem | Toggle, options: NativeMenuOptions): MenuItemConstructorOptions {
  const { command, title, subtitle, state } = item;
  return {
    id: commandKey(command),
    type: item.type === 'toggle' || state || actions[command.id].checkable ? 'checkbox' : 'normal',
    // A native item has no third state, and only macOS has a second line.
    label: nativeLabel(state === 'mixed' ? messages.menus.partly(title) : title),
    sublabel: options.platform === 'mac' && subtitle ? nativeLabel(subtitle) : undefined,
    enabled: !item.disabled,
    checked: state === 'on',
    accelerator: accelerator(item.shortcut),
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
        caption(messages.menus.labelledValue(item.title, item.value)),
        ...nativeTemplate([item.increase, item.decrease], options),
      ];
    case 'text':
      return [caption(item.text)];
    case 'native':
      return [{ role: item.role, label: nativeLabel(item.title) }];
    case 'submenu':
      return [
        { label: nativeLabel(item.title), role: item.role, submenu: nativeTemplate(item.items, options) },
      ];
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
