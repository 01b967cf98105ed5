import { useCallback, useEffect } from 'react';
import { actions } from '../../../shared/actions/catalogue';
import { bindableActions, shortcutFor } from '../../../shared/actions/preferences';
import { formatShortcut } from '../../../shared/actions/shortcut';
import { messages } from '../../../shared/messages';
import { Switch } from '../../base/controls/Switch';
import { useLoaded } from '../../base/controls/use-loaded';
import { call, onHostEvent, platform } from '../../base/host/host';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { ShortcutRow } from './ShortcutSettings';

const text = messages.desktopSettings;

function Problem({ children }: { children: string | false | undefined }) {
  return (
    children && (
      <p className="field-error" role="alert">
        {children}
      </p>
    )
  );
}

export function DesktopSettings() {
  const settings = useSettings();
  const { value: status, error, retry } = useLoaded(useCallback(() => call('desktop.status', {}), []));
  useEffect(() => onHostEvent('settings.changed', retry), [retry]);
  const everywhere = bindableActions(settings).filter(({ command }) => actions[command.id].global);
  return (
    <>
      <Switch
        label={platform === 'mac' ? text.showsInMenuBar : text.showsTray}
        isOn={settings.showsTray}
        onChange={(showsTray) => updateSettings({ showsTray })}
      />
      {platform !== 'mac' && (
        <Switch
          label={text.closesToTray}
          hint={text.closesToTrayHint}
          isOn={settings.closesToTray}
          onChange={(closesToTray) => updateSettings({ closesToTray })}
        />
      )}
      <Switch
        label={text.startsAtLogin}
        hint={text.startsAtLoginHint}
        isOn={status?.startsAtLogin ?? false}
        onChange={(isOn) => void call('desktop.setStartsAtLogin', { isOn }).finally(retry)}
      />
      <Problem>{error ?? status?.jumpListProblem}</Problem>
      <h3>{text.everywhere}</h3>
      <p>{messages.settings.shortcutsHint}</p>
      <div>
        {everywhere.map((entry) => (
          <div key={entry.key}>
            <ShortcutRow entry={entry} />
            <Problem>
              {status?.refusedShortcuts.includes(entry.command.id) &&
                text.refused(formatShortcut(shortcutFor(entry.command, settings) ?? '', platform))}
            </Problem>
          </div>
        ))}
      </div>
    </>
  );
}
