/** Each by its own name, so that it can be found from any of the others. */
export const languageNames = { en: 'English', de: 'Deutsch', ja: '日本語', ar: 'العربية' };

export type Language = keyof typeof languageNames;
export const languages = Object.keys(languageNames) as Language[];

const languageOf = (tag: string) =>
  languages.find((language) => language === tag.toLowerCase().split(/[-_.]/)[0]);

/** `system` is the user's languages, the most wanted first. */
export function chooseLanguage(setting: Language | 'system', system: readonly string[]): Language {
  return setting === 'system' ? (system.map(languageOf).find(Boolean) ?? 'en') : setting;
}

/** Dates and numbers follow the system, unless another language than its own has been set. */
export function chooseLocale(setting: Language | 'system', system: readonly string[]): string {
  if (setting === 'system') return system[0] ?? 'en';
  return system.find((tag) => languageOf(tag) === setting) ?? setting;
}

export const directionOf = (language: Language) => (language === 'ar' ? 'rtl' : 'ltr');
