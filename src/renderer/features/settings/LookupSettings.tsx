import { BookOpen, Trash2 } from 'lucide';
import { useEffect, useState } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import { messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { MAX_TEMPLATE_LENGTH, settingsSchema } from '../../../shared/settings/settings';
import {
  searchEngineIds,
  searchEngines,
  translationLanguages,
  translationSiteIds,
  translationSites,
} from '../../../shared/web/sites';
import { isWebAddress } from '../../../shared/web/template';
import { Choice } from '../../base/controls/Choice';
import { Field } from '../../base/controls/Field';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { useLoaded } from '../../base/controls/use-loaded';
import { call, onHostEvent } from '../../base/host/host';
import { upload } from '../../base/host/upload';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { PictureLanguages } from './PictureLanguages';

const text = messages.settings;
const listDictionaries = () => call('dictionary.list', {});

function languageOptions(): [string, string][] {
  const names = new Intl.DisplayNames(document.documentElement.lang, { type: 'language' });
  const named = translationLanguages.map((code): [string, string] => [code, names.of(code) ?? code]);
  return [['', text.systemLanguage], ...named.sort((a, b) => a[1].localeCompare(b[1]))];
}

function Dictionaries() {
  const { value: added, error, retry: reload } = useLoaded(listDictionaries);
  const [adding, setAdding] = useState<{ isBusy?: boolean; problem?: string }>({});
  useEffect(() => onHostEvent('dictionaries.changed', reload), [reload]);
  const add = async (files: File[]) => {
    setAdding({ isBusy: true });
    try {
      await call('dictionary.add', { uploadId: await upload(files) });
      setAdding({});
    } catch (failure) {
      setAdding({ problem: messageOf(failure) });
    }
  };
  const problem = adding.problem ?? error;
  return (
    <>
      <h3>{text.dictionaries}</h3>
      <p>{text.dictionariesHint}</p>
      <ul>
        <li className="settings-row">
          <Icon shape={BookOpen} />
          <span className="one-line">{messages.definition.wordNet}</span>
          <small>{text.builtIn}</small>
        </li>
        {added?.map(({ id, name, wordCount }) => (
          <li key={id} className="settings-row">
            <Icon shape={BookOpen} />
            <span className="one-line" title={name}>
              {name}
            </span>
            <small>{text.wordCount(wordCount)}</small>
            <IconButton
              icon={Trash2}
              label={text.removeDictionary(name)}
              onPress={() => void call('dictionary.remove', { dictionaryId: id })}
            />
          </li>
        ))}
      </ul>
      <div className="settings-buttons">
        <FileTrigger allowsMultiple onSelect={(files) => files?.length && void add([...files])}>
          <Button className="button" isPending={adding.isBusy}>
            {adding.isBusy ? text.addingDictionary : text.addDictionary}
          </Button>
        </FileTrigger>
      </div>
      {problem && (
        <span className="field-error" role="alert">
          {problem}
        </span>
      )}
    </>
  );
}

export function LookupSettings() {
  const settings = useSettings();
  const addressName = settings.webSource === 'off' ? undefined : (`${settings.webSource}Address` as const);
  return (
    <>
      <Choice
        label={text.searchEngine}
        value={settings.searchEngine}
        options={searchEngineIds.map((id) => [id, searchEngines[id].name])}
        onChange={(searchEngine) => updateSettings({ searchEngine })}
      />
      <Choice
        label={text.translationSite}
        value={settings.translationSite}
        options={translationSiteIds.map((id) => [id, translationSites[id].name])}
        onChange={(translationSite) => updateSettings({ translationSite })}
      />
      <Choice
        label={text.translationLanguage}
        value={settings.translationLanguage}
        options={languageOptions()}
        onChange={(translationLanguage) => updateSettings({ translationLanguage })}
      />
      <Choice
        label={text.webSource}
        value={settings.webSource}
        options={settingsSchema.entries.webSource.options.map((source) => [source, text.webSources[source]])}
        onChange={(webSource) => updateSettings({ webSource })}
      />
      {addressName && (
        <Field
          key={addressName}
          label={text[addressName]}
          value={settings[addressName]}
          maxLength={MAX_TEMPLATE_LENGTH}
          onChange={(address) => updateSettings({ [addressName]: address })}
          validate={(address) =>
            isWebAddress(address.trim()) ? undefined : messages.web.badAddress(address)
          }
        />
      )}
      <Dictionaries />
      <PictureLanguages />
    </>
  );
}
