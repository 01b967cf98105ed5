import type { MenuItemConstructorOptions } from 'electron';
import { actions } from '../../shared/actions/catalogue';
import type { Command } from '../../shared/actions/chain';
import type { ActionItem, MenuItem } from '../../shared/menu/model';

export interface NativeMenuOptions {
  send(command: Command): void;
  /** Off for the tray, where no key press can reach the menu. */
  showShortcuts: boolean;
}

/** A single ampersand would mark a mnemonic, or vanish. */
export function nativeLabel(text: string): string {
  return text.replaceAll('&', '&&');
}

function actionTemplate(item: ActionItem, options: NativeMenuOptions): MenuItemConstructorOptions {
  const { id, argument } = item.command;
  return {
    id: argument === undefined ? id : `${id}:${argument}`,
    type: actions[id].checkable ? 'checkbox' : 'normal',
    label: nativeLabel(item.title),
    enabled: !item.disabled,
    checked: item.state === 'on',
    accelerator: options.showShortcuts ? item.shortcut?.replace('Mod', 'CommandOrControl') : undefined,
    // The page handles its own keys, so that each press acts once. macOS ignores this, but asks the page first.
    registerAccelerator: false,
    click: () => options.send(item.command),
  };
}

const separator: MenuItemConstructorOptions = { type: 'separator' };

/** The menu model as Electron's template. Pure, so that every platform's menus can be tested on any. */
export function nativeTemplate(items: MenuItem[], options: NativeMenuOptions): MenuItemConstructorOptions[] {
  const entries = items.flatMap((item): MenuItemConstructorOptions[] => {
    switch (item.type) {
      case 'action':
        return [actionTemplate(item, options)];
      case 'native':
        return [{ role: item.role, label: nativeLabel(item.title) }];
      case 'section':
        return [separator, ...nativeTemplate(item.items, options), separator];
      case 'submenu':
        return [
          { label: nativeLabel(item.title), role: item.role, submenu: nativeTemplate(item.items, options) },
        ];
    }
  });
  const lastItem = entries.findLastIndex((entry) => entry !== separator);
  return entries.filter(
    (entry, index) =>
      entry !== separator || (index > 0 && index < lastItem && entries[index - 1] !== separator),
  );
}
