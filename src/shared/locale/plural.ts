import { formatNumber, locale } from './formats';

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Makes a function that picks a language's form for a count, and writes the count in place of the first `#`. */
export function pluralsFor(language: string): (count: number, forms: Forms) => string {
  let rules: Intl.PluralRules | undefined;
  return (count, forms) => {
    rules ??= new Intl.PluralRules(language);
    const written = locale() ? formatNumber(count) : count.toLocaleString(language);
    return (forms[rules.select(count)] ?? forms.other).replace('#', written);
  };
}
