import { parseUrl } from './template';

/** How Gloss may treat an address: open it, ask first because another app would get it, or neither. */
export type Openability = 'open' | 'ask' | 'never';

const everydaySchemes = new Set(['http', 'https', 'mailto', 'tel']);

// These run code, read local files, or hand the user's credentials to a file server.
const forbiddenSchemes = new Set(
  `javascript vbscript data file blob about jar view-source filesystem devtools gloss-app smb nfs cifs afp disk disks shell
  search search-ms ms-msdt ms-appinstaller ms-officecmd ms-help ms-its its mk mhtml hcp res ie.http`.split(
    /\s+/,
  ),
);

const isForbidden = (scheme: string) => forbiddenSchemes.has(scheme) || scheme.startsWith('chrome');

/** Some mail apps attach whichever local file such a field names. */
const attachesFile = ({ protocol, searchParams }: URL) =>
  protocol === 'mailto:' && [...searchParams.keys()].some((field) => /^attach/i.test(field));

export function schemeOf(url: string): string | undefined {
  // One letter before the colon is a Windows drive.
  return /^([a-z][a-z\d+.-]+):/i.exec(url)?.[1]?.toLowerCase();
}

export function openability(url: string): Openability {
  const scheme = schemeOf(url);
  const parsed = parseUrl(url);
  if (!scheme || !parsed || isForbidden(scheme) || attachesFile(parsed) || /\p{Cc}/u.test(url))
    return 'never';
  return everydaySchemes.has(scheme) ? 'open' : 'ask';
}
