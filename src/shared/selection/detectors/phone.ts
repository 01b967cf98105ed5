import { findPhoneNumbersInText, isSupportedCountry } from 'libphonenumber-js/min';

/** The first phone number, in international form. One without a country code is read as of the locale's region. */
export function phoneIn(text: string, locale: string): string | undefined {
  if (!/\d.*\d/.test(text)) return undefined;
  const { region = '' } = new Intl.Locale(locale).maximize();
  const [found] = findPhoneNumbersInText(text, isSupportedCountry(region) ? region : undefined);
  return found?.number.number;
}
