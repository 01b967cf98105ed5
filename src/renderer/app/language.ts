import { locale, setLocale } from '../../shared/locale/formats';
import { chooseLanguage, chooseLocale, directionOf } from '../../shared/locale/languages';
import { setLanguage } from '../../shared/messages';
import { settingsSaved, useSettings } from '../base/settings/settings';
import { saveAll } from '../notes/saving/saving';

const REOPEN_KEY = 'reopens-settings';

const wantedLanguage = () => chooseLanguage(useSettings.getState().language, navigator.languages);
const wantedLocale = () => chooseLocale(useSettings.getState().language, navigator.languages);

/** Runs before anything is drawn. */
export async function applyLanguage(): Promise<void> {
  const language = wantedLanguage();
  setLocale(wantedLocale());
  await setLanguage(language);
  Object.assign(document.documentElement, { lang: language, dir: directionOf(language) });
}

/** React Aria takes its direction from this, so it must be in the language of the interface. */
export const interfaceLocale = () =>
  locale()?.startsWith(document.documentElement.lang) ? locale() : document.documentElement.lang;

/** Strings are drawn once in many places, so a new language loads the page again, once its edits are safe. */
export function followLanguage(): void {
  const reload = async () => {
    await settingsSaved();
    while (document.querySelector('form[data-edited]') || !(await saveAll()))
      await new Promise((resolve) => setTimeout(resolve, 1_000));
    if (document.querySelector('.settings')) sessionStorage.setItem(REOPEN_KEY, 'yes');
    location.reload();
  };
  useSettings.subscribe(({ language }, before) => {
    const isShown = wantedLanguage() === document.documentElement.lang && wantedLocale() === locale();
    if (language !== before.language && !isShown) void reload();
  });
}

/** True once, after a change of language in Settings has reloaded the page. */
export function wasInSettings(): boolean {
  const was = sessionStorage.getItem(REOPEN_KEY) !== null;
  sessionStorage.removeItem(REOPEN_KEY);
  return was;
}
