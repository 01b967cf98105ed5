import { translationLanguages, translationUrl } from '../../../shared/web/sites';
import type { Anchor } from '../../base/actions/selection-source';
import { call } from '../../base/host/host';
import { openPanel } from '../../base/panel/panel-store';
import { useSettings } from '../../base/settings/settings';
import { sendOut } from './send-out';

export function translateOnSite(text: string): Promise<void> {
  const { translationSite, translationLanguage } = useSettings.getState();
  const systems = translationLanguages.find((code) => navigator.language.split('-')[0] === code) ?? 'en';
  return sendOut(text, translationUrl(translationSite, text, translationLanguage || systems));
}

/** A word goes to the user's own dictionaries, if they have any. All else goes to their translation site. */
export async function translate(text: string, word: string | undefined, anchor: Anchor): Promise<void> {
  const isShort = word !== undefined && word.split(' ').length <= 3;
  if (isShort && (await call('dictionary.list', {})).length > 0)
    openPanel({ kind: 'translation', word }, anchor);
  else await translateOnSite(text);
}
