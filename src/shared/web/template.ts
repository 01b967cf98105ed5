/** Escapes text for any part of an address. Half a surrogate pair, which would throw, becomes U+FFFD. */
export function encodeForUrl(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/** Puts escaped values in place of `{name}`. One pass, so a value that looks like a placeholder stays text. */
export function fillTemplate(template: string, values: Record<string, string | undefined>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? encodeForUrl(values[name] ?? '') : whole,
  );
}

export function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url);
  } catch {
    // `URL.canParse` needs Chrome 120.
    return undefined;
  }
}

export function isWebAddress(url: string): boolean {
  return /^https?:\/\//i.test(url) && parseUrl(url) !== undefined;
}

/** Where an address leads: its host name, or for other schemes, the scheme. */
export function destinationOf(url: string): string {
  const parsed = parseUrl(url);
  return (isWebAddress(url) ? parsed?.host : parsed?.protocol) ?? url;
}
