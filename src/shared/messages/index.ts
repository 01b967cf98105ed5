import { catalogue as english, type Catalogue } from './en';
import * as terminal from './en/cli';
import type { Language } from './languages';

type Tree = Record<string, unknown>;

/** Into the objects that are there, since a view may hold on to its own part of the catalogue. */
function overwrite(target: Tree, source: Tree): Tree {
  for (const [key, value] of Object.entries(source))
    target[key] = typeof value === 'object' ? overwrite((target[key] ?? {}) as Tree, value as Tree) : value;
  return target;
}

/** Every string that a user reads, in the current language. Programs read the terminal too, so that stays English. */
export const messages = { appName: 'Gloss', ...terminal, ...(overwrite({}, english) as Catalogue) };

const catalogues: Record<Language, () => Promise<{ catalogue: Catalogue }>> = {
  en: () => Promise.resolve({ catalogue: english }),
  de: () => import('./de'),
  ja: () => import('./ja'),
  ar: () => import('./ar'),
};

let wanted: Language = 'en';
let shown: Language = 'en';

/** Its catalogue may still be loading. */
export const currentLanguage = () => wanted;

export async function setLanguage(language: Language): Promise<void> {
  wanted = language;
  if (language === shown) return;
  const { catalogue } = await catalogues[language]();
  if (language !== wanted) return;
  overwrite(messages, catalogue);
  shown = language;
}
