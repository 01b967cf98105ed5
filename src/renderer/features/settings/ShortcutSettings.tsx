import { Fragment, useEffect, useState } from 'react';
import { Button } from 'react-aria-components';
import { actions } from '../../../shared/actions/catalogue';
import { commandKey } from '../../../shared/actions/chain';
import {
  actionWithShortcut,
  bindableActions,
  shortcutFor,
  type Arrangeable,
} from '../../../shared/actions/preferences';
import {
  formatShortcut,
  isUsableShortcut,
  shortcutOf,
  type Shortcut,
} from '../../../shared/actions/shortcut';
import { menuBar } from '../../../shared/menu/menu-bar';
import type { MenuItem } from '../../../shared/menu/model';
import { controlsIn } from '../../../shared/menu/resolve';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { showToast } from '../../base/feedback/toasts';
import { platform } from '../../base/host/host';
import { menuContext } from '../../base/menus/menu-context';
import { updateSettings, useSettings } from '../../base/settings/settings';

const text = messages.settings;

/** Gives an action a key, taking it from whichever had it. Says whether it could. */
function assign({ key }: Arrangeable, shortcut: Shortcut | null): boolean {
  const settings = useSettings.getState();
  const holder = shortcut ? actionWithShortcut(shortcut, settings) : undefined;
  const keys = formatShortcut(shortcut ?? '', platform);
  const refusal =
    (shortcut &&
      !isUsableShortcut(shortcut) &&
      text.needsModifier(formatShortcut('Mod+', platform).replace('+', ''))) ||
    (holder && actions[holder.command.id].nativeShortcut && text.shortcutReserved(keys, holder.title));
  if (refusal) {
    showToast({ text: refusal, lingers: true });
    return false;
  }
  if (holder && holder.key !== key)
    showToast({ text: text.shortcutMoved(keys, holder.title), lingers: true });
  updateSettings({
    shortcuts: { ...settings.shortcuts, ...(holder && { [holder.key]: null }), [key]: shortcut },
  });
  return true;
}

export function ShortcutButton({ entry }: { entry: Arrangeable }) {
  const shortcut = useSettings((settings) => shortcutFor(entry.command, settings));
  const [isRecording, setIsRecording] = useState(false);
  useEffect(() => {
    if (!isRecording) return;
    const record = (event: KeyboardEvent) => {
      if (['Control', 'Meta', 'Alt', 'Shift', 'Tab'].includes(event.key)) return;
      event.preventDefault();
      event.stopPropagation();
      const pressed = shortcutOf(event, platform);
      if (
        pressed === 'Escape' ||
        assign(entry, pressed === 'Backspace' || pressed === 'Delete' ? null : pressed)
      )
        setIsRecording(false);
    };
    window.addEventListener('keydown', record, true);
    return () => window.removeEventListener('keydown', record, true);
  }, [isRecording, entry]);
  const shown = isRecording
    ? text.pressKeys
    : shortcut
      ? formatShortcut(shortcut, platform)
      : text.noShortcut;
  return (
    <Button
      className="shortcut"
      aria-label={messages.menus.labelledValue(text.shortcutFor(entry.title), shown)}
      data-records-keys={isRecording || undefined}
      data-unset={!shortcut || undefined}
      onPress={() => setIsRecording(true)}
      onBlur={() => setIsRecording(false)}
    >
      {shown}
    </Button>
  );
}

export function ShortcutRow({ entry }: { entry: Arrangeable }) {
  return (
    <div className="settings-row">
      <Icon shape={actions[entry.command.id].icon} />
      <span className="one-line">{entry.title}</span>
      <ShortcutButton entry={entry} />
    </div>
  );
}

/** Every action whose key can be changed, under the menu that holds it. */
function byMenu(): Map<string, Arrangeable[]> {
  const context = { ...menuContext(), notebook: undefined };
  const left = new Map(bindableActions(context.settings).map((entry) => [entry.key, entry]));
  const menus = new Map<string, Arrangeable[]>();
  const place = (key: string, path: string[]) => {
    const entry = left.get(key);
    if (!entry || !left.delete(key) || actions[entry.command.id].nativeShortcut) return;
    const [menu = text.otherShortcuts, ...submenus] = path;
    menus.set(menu, [
      ...(menus.get(menu) ?? []),
      { ...entry, title: [...submenus, entry.title].join(' › ') },
    ]);
  };
  for (const { item, path } of controlsIn(menuBar(context) as MenuItem[]))
    place(commandKey(item.command), path);
  for (const key of [...left.keys()]) place(key, []);
  return menus;
}

export function ShortcutSettings() {
  const [menus] = useState(byMenu);
  return (
    <>
      <p>{text.shortcutsHint}</p>
      {[...menus].map(([menu, entries]) => (
        <Fragment key={menu}>
          <h3>{menu}</h3>
          <div>
            {entries.map((entry) => (
              <ShortcutRow key={entry.key} entry={entry} />
            ))}
          </div>
        </Fragment>
      ))}
      <div className="settings-buttons">
        <Button className="button" onPress={() => updateSettings({ shortcuts: {} })}>
          {text.resetActions}
        </Button>
      </div>
    </>
  );
}
