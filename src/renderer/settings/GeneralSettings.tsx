import { messages } from '../../shared/messages';
import { textSizes } from '../../shared/settings';
import { Choice, Switch } from '../controls/fields';
import { isDesktop } from '../host/host';
import { updateSettings, useSettings } from '../window/settings';
import { setSpellcheck } from './settings-responder';

const text = messages.settings;

function ListedSetting({ name }: { name: keyof typeof text.choices }) {
  const value: string = useSettings((settings) => settings[name]);
  return (
    <Choice
      label={text[name]}
      value={value}
      options={Object.entries(text.choices[name])}
      onChange={(chosen) => updateSettings({ [name]: chosen })}
    />
  );
}

export function GeneralSettings() {
  const { textSize, spellcheck, showsWordCount } = useSettings();
  return (
    <>
      <ListedSetting name="theme" />
      <ListedSetting name="sortOrder" />
      <h3>{text.writing}</h3>
      <ListedSetting name="noteFont" />
      <Choice
        label={text.textSize}
        value={textSize}
        options={textSizes.map((size) => [size, messages.common.percent(size)])}
        onChange={(chosen) => updateSettings({ textSize: chosen })}
      />
      <ListedSetting name="lineWidth" />
      <Switch
        label={text.showsWordCount}
        isOn={showsWordCount}
        onChange={(isOn) => updateSettings({ showsWordCount: isOn })}
      />
      {isDesktop && (
        <Switch label={text.spellcheck} isOn={spellcheck} onChange={(isOn) => void setSpellcheck(isOn)} />
      )}
    </>
  );
}
