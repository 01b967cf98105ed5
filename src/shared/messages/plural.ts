type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Makes a function that picks the form for a count, and writes the count in place of `#`. */
export function pluralsFor(locale: string): (count: number, forms: Forms) => string {
  const rules = new Intl.PluralRules(locale);
  return (count, forms) =>
    (forms[rules.select(count)] ?? forms.other).replace('#', count.toLocaleString(locale));
}
