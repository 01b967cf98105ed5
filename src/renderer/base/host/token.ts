/** The browser host's token is in the page's address. */
export const token = () => new URLSearchParams(location.search).get('token') ?? '';

export const withToken = (route: string) => `${route}?token=${encodeURIComponent(token())}`;

let resumeKey: string | undefined;

export function keepResumeKey(key: string | undefined): void {
  resumeKey = key;
}

/** Asks a host that has taken over from this page's own for its token. Says whether it got one. */
export async function resume(): Promise<boolean> {
  if (!resumeKey) return false;
  const response = await fetch('/resume', {
    method: 'POST',
    headers: { Authorization: `Bearer ${resumeKey}` },
  });
  if (!response.ok) return false;
  const address = new URL(location.href);
  address.searchParams.set('token', await response.text());
  history.replaceState(null, '', address);
  return true;
}
