// Dates and numbers in the user's locale. Making a formatter is slow, so each is made at its first use, and kept.

let current: string | undefined;
const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** Undefined for the runtime's own. */
export const locale = () => current;

export function setLocale(tag: string): void {
  current = tag;
  dateFormats.clear();
}

export function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify(options);
  const format = dateFormats.get(key) ?? new Intl.DateTimeFormat(current, options);
  dateFormats.set(key, format);
  return format;
}

export const formatNumber = (number: number, options?: Intl.NumberFormatOptions) =>
  number.toLocaleString(current, options);
