import { Button } from 'react-aria-components';
import { type Language, languageNames, languages } from '../../../shared/locale/languages';
import { messages } from '../../../shared/messages';
import { interfaceSizes, type Settings, textSizes } from '../../../shared/settings/settings';
import { Choice } from '../../base/controls/Choice';
import { Switch } from '../../base/controls/Switch';
import { call, isDesktop, platform } from '../../base/host/host';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { setSpellcheck } from './spellcheck';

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
  const { language, interfaceSize, editingGestures, textSize, spellcheck, showsWordCount } = useSettings();
  return (
    <>
      <Choice<Settings['language']>
        label={text.language}
        value={language}
        options={[
          ['system', text.choices.theme.system],
          ...languages.map((name): [Language, string] => [name, languageNames[name]]),
        ]}
        onChange={(chosen) => updateSettings({ language: chosen })}
      />
      <ListedSetting name="theme" />
      <Choice
        label={text.interfaceSize}
        value={interfaceSize}
        options={interfaceSizes.map((size) => [size, messages.common.percent(size)])}
        onChange={(chosen) => updateSettings({ interfaceSize: chosen })}
      />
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
      <h3>{messages.touch.heading}</h3>
      <Switch
        label={messages.touch.gestures}
        hint={messages.touch.gesturesHint}
        isOn={editingGestures}
        onChange={(isOn) => updateSettings({ editingGestures: isOn })}
      />
      {platform === 'windows' && editingGestures && (
        <div className="settings-buttons">
          <p>{messages.touch.systemHint}</p>
          <Button
            className="button"
            onPress={() => void call('shell.open', { url: 'ms-settings:devices-touch' })}
          >
            {messages.touch.systemSettings}
          </Button>
        </div>
      )}
    </>
  );
}
