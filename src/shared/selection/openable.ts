import { parseUrl } from '../web/template';

/** How Gloss may treat an address: open it, ask first because another app would get it, or neither. */
export type Openability = 'open' | 'ask' | 'never';

const everydaySchemes = new Set(['http', 'https', 'mailto', 'tel']);

// These run code, read local files, or hand the user's credentials to a file server.
const forbiddenSchemes =
  /^(?:javascript|vbscript|data|file|blob|about|jar|view-source|filesystem|chrome.*|devtools|smb|nfs|cifs|afp|shell|search|search-ms|ms-msdt|ms-appinstaller|ms-officecmd|gloss-app)$/;

export function schemeOf(url: string): string | undefined {
  // One letter before the colon is a Windows drive.
  return /^([a-z][a-z\d+.-]+):/i.exec(url)?.[1]?.toLowerCase();
}

export function openability(url: string): Openability {
  const scheme = schemeOf(url);
  if (!scheme || forbiddenSchemes.test(scheme) || /\p{Cc}/u.test(url) || !parseUrl(url)) return 'never';
  return everydaySchemes.has(scheme) ? 'open' : 'ask';
}
