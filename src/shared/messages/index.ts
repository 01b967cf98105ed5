import type { Language } from '../locale/languages';
import { translation as english, type Translation } from './en';
import * as terminal from './en/cli';

type Tree = Record<string, unknown>;

/** Into the objects that are there, since a view may hold on to its own part of the translation. */
function overwrite(target: Tree, source: Tree): Tree {
  for (const [key, value] of Object.entries(source))
    target[key] = typeof value === 'object' ? overwrite((target[key] ?? {}) as Tree, value as Tree) : value;
  return target;
}

/** Every string that a user reads, in the current language. Programs read the terminal too, so that stays English. */
export const messages = { appName: 'Gloss', ...terminal, ...(overwrite({}, english) as Translation) };

const translations: Record<Language, () => Promise<{ translation: Translation }>> = {
  en: () => Promise.resolve({ translation: english }),
  de: () => import('./de'),
  ja: () => import('./ja'),
  ar: () => import('./ar'),
};

let wanted: Language = 'en';
let shown: Language = 'en';

/** Its translation may still be loading. */
export const currentLanguage = () => wanted;

export async function setLanguage(language: Language): Promise<void> {
  wanted = language;
  if (language === shown) return;
  const { translation } = await translations[language]();
  if (language !== wanted) return;
  overwrite(messages, translation);
  shown = language;
}
