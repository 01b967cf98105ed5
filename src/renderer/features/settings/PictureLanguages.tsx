import { ScanText, Trash2 } from 'lucide';
import { useCallback, useEffect } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { useLoaded } from '../../base/controls/use-loaded';
import { withStatus } from '../../base/feedback/toasts';
import { call, onHostEvent } from '../../base/host/host';
import { upload } from '../../base/host/upload';

const text = messages.fileText;

/** Tesseract's names start with a language's three-letter code, and may go on with a script. */
function nameOf(code: string): string {
  const [language = '', ...rest] = code.split('_');
  const names = new Intl.DisplayNames(document.documentElement.lang, { type: 'language', fallback: 'none' });
  const name = /^[a-z]{3}$/.test(language) ? names.of(language) : undefined;
  return name && rest.length > 0 ? `${name} (${code})` : (name ?? code);
}

const add = async (files: File[]) => call('ocr.addLanguage', { uploadId: await upload(files) });

export function PictureLanguages() {
  const { value: languages = [], error, retry } = useLoaded(useCallback(() => call('ocr.languages', {}), []));
  useEffect(() => onHostEvent('ocr.languagesChanged', retry), [retry]);
  return (
    <>
      <h3>{text.languages}</h3>
      <p>{error ?? text.languagesHint}</p>
      <ul aria-label={text.languages}>
        {languages.map(({ code, isBuiltIn }) => (
          <li key={code} className="settings-row">
            <Icon shape={ScanText} />
            <span className="one-line">{nameOf(code)}</span>
            {isBuiltIn ? (
              <small>{messages.settings.builtIn}</small>
            ) : (
              <IconButton
                icon={Trash2}
                label={messages.settings.removeDictionary(nameOf(code))}
                onPress={() => void call('ocr.removeLanguage', { code })}
              />
            )}
          </li>
        ))}
      </ul>
      <div className="settings-buttons">
        <FileTrigger
          allowsMultiple
          onSelect={(files) =>
            files?.length && void withStatus(messages.settings.addingDictionary, add([...files]))
          }
        >
          <Button className="button">{text.addLanguage}</Button>
        </FileTrigger>
      </div>
    </>
  );
}
