import type { Settings } from '../settings';

export interface WebResult {
  title: string;
  snippet: string;
  url: string;
}

/** Where the Web tab sends its queries, if the user has chosen a place. */
export function webSourceAddress(settings: Settings): string | undefined {
  const addresses = { off: '', wikipedia: settings.wikipediaAddress, searxng: settings.searxngAddress };
  return addresses[settings.webSource].trim() || undefined;
}
