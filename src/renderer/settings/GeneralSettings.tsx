import { messages } from '../../shared/messages';
import { settingsSchema, textSizes } from '../../shared/settings';
import { Choice, Switch } from '../controls/fields';
import { isDesktop } from '../host/host';
import { updateSettings, useSettings } from '../window/settings';
import { setSpellcheck } from './settings-responder';

const text = messages.settings;

export function GeneralSettings() {
  const { theme, textSize, spellcheck } = useSettings();
  return (
    <>
      <Choice
        label={text.theme}
        value={theme}
        options={settingsSchema.entries.theme.options.map((name) => [name, text.themes[name]])}
        onChange={(chosen) => updateSettings({ theme: chosen })}
      />
      <Choice
        label={text.textSize}
        value={textSize}
        options={textSizes.map((size) => [size, messages.common.percent(size)])}
        onChange={(chosen) => updateSettings({ textSize: chosen })}
      />
      {isDesktop && (
        <Switch label={text.spellcheck} isOn={spellcheck} onChange={(isOn) => void setSpellcheck(isOn)} />
      )}
    </>
  );
}
