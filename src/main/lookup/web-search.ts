import * as v from 'valibot';
import { version } from '../../../package.json';
import type { WebResult } from '../../shared/api/host';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { webSourceAddress, type Settings } from '../../shared/settings/settings';
import { clip } from '../../shared/text/clip';
import { encodeForUrl, isWebAddress } from '../../shared/web/template';
import { textOfMarkup } from './dictionaries/markup-text';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const MOST_RESULTS = 20;
const MOST_BYTES = 4 * 2 ** 20;

interface Source {
  path(query: string): string;
  /** Throws if the reply has another shape. */
  read(reply: unknown, base: string): WebResult[];
}

const optionalText = v.nullish(v.string(), '');

// mediawiki.org/wiki/API:REST_API/Reference#Search_pages. An excerpt is HTML.
const wikipedia: Source = {
  path: (query) => `/w/rest.php/v1/search/page?q=${encodeForUrl(query)}&limit=${MOST_RESULTS}`,
  read(reply, base) {
    const page = v.object({
      key: v.string(),
      title: v.string(),
      excerpt: optionalText,
      description: optionalText,
    });
    return v
      .parse(v.object({ pages: v.array(page) }), reply)
      .pages.map(({ key, title, excerpt, description }) => ({
        title,
        snippet: textOfMarkup(excerpt) || description,
        url: `${base}/wiki/${key.split('/').map(encodeForUrl).join('/')}`,
      }));
  },
};

/** SearXNG takes a word such as `!images`, `:fr` or `<3` for an order, which may send the query to another engine. */
const withoutOrders = (query: string) => query.replace(/(?<!\S)[!:<]\S*/g, '"$&"');

// docs.searxng.org/dev/search_api. Some kinds of result have no address or no content.
const searxng: Source = {
  path: (query) => `/search?q=${encodeForUrl(withoutOrders(query))}&format=json`,
  read(reply) {
    const result = v.object({ url: optionalText, title: optionalText, content: optionalText });
    const { results } = v.parse(v.object({ results: v.array(result) }), reply);
    return results.map(({ url, title, content }) => ({ title: title || url, snippet: content, url }));
  },
};

const failure = (message: string) => new GlossError('failed', message);

function refusal({ status, headers }: Response, host: string, source: Source): GlossError {
  if (status === 429)
    return failure(messages.web.rateLimited(host, Number(headers.get('Retry-After')) || undefined));
  if (status === 403 && source === searxng) return failure(messages.web.jsonDisabled(host));
  return failure(messages.web.failed(host, status));
}

async function readBody({ body }: Response, host: string): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw failure(messages.web.tooLarge(host));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Asks the source that the user chose. No message repeats the query, so that no log can come to hold it. */
export async function searchWeb(
  query: string,
  settings: Settings,
  { fetch, timeoutMs = 8_000 }: { fetch: Fetch; timeoutMs?: number },
): Promise<WebResult[]> {
  const address = webSourceAddress(settings);
  if (!address) throw new GlossError('unsupported', messages.web.notChosen);
  if (!isWebAddress(address)) throw new GlossError('invalid-request', messages.web.badAddress(address));
  const source = settings.webSource === 'searxng' ? searxng : wikipedia;
  const { origin, pathname, host } = new URL(address);
  // The address may have been copied from a page of the site.
  const base = origin + pathname.replace(/\/(?:search\/?|wiki\/.*)?$/, '');

  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(base + source.path(query), {
      signal,
      headers: { Accept: 'application/json', 'User-Agent': `Gloss/${version} (desktop note editor)` },
      // A redirect would take the query somewhere that the user was not shown.
      redirect: 'error',
      credentials: 'omit',
      cache: 'no-store',
    });
    if (!response.ok) throw refusal(response, host, source);
    return source
      .read(JSON.parse(await readBody(response, host)), base)
      .filter(({ url }) => isWebAddress(url))
      .slice(0, MOST_RESULTS)
      .map(({ title, snippet, url }) => ({ title: clip(title, 300), snippet: clip(snippet, 500), url }));
  } catch (error) {
    if (error instanceof GlossError) throw error;
    if (signal.aborted) throw failure(messages.web.timedOut(host));
    if (error instanceof SyntaxError || v.isValiError(error)) throw failure(messages.web.malformed(host));
    throw failure(messages.web.unreachable(host, messageOf((error as Error).cause ?? error)));
  }
}
