import { translationLanguages, translationUrl } from '../../shared/web/sites';
import { call } from '../host/host';
import { sendOut } from '../selection/send-out';
import type { Anchor } from '../selection/source';
import { useSettings } from '../window/settings';
import { openPanel } from './panel-store';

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
