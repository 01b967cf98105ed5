import { expect, onTestFinished, test } from 'vitest';
import { searchWeb } from '../../../../src/main/lookup/web-search';
import { defaultSettings } from '../../../../src/shared/settings/settings';
import { startSite } from '../../../support/site.js';

async function sourceAt(webSource, path = '') {
  const site = await startSite();
  onTestFinished(site.stop);
  const settings = {
    ...defaultSettings,
    webSource,
    wikipediaAddress: site.url + path,
    searxngAddress: site.url + path,
  };
  return { site, search: (query = 'secret', timeoutMs) => searchWeb(query, settings, { fetch, timeoutMs }) };
}

test('Wikipedia is asked as its docs say, and its HTML becomes text', async () => {
  const { site, search } = await sourceAt('wikipedia', '/wiki/Main_Page');
  site.answerWith({
    pages: [
      {
        key: 'AC/DC?',
        title: 'AC/DC?',
        excerpt: '<span class="searchmatch">A</span> &lt;b&gt;',
        description: null,
      },
      { key: 'B', title: 'B', excerpt: null, description: 'A letter' },
    ],
  });
  expect(await search('a&b #c')).toEqual([
    { title: 'AC/DC?', snippet: 'A <b>', url: `${site.url}/wiki/AC/DC%3F` },
    { title: 'B', snippet: 'A letter', url: `${site.url}/wiki/B` },
  ]);
  const [{ url, headers }] = site.requests;
  expect([url.pathname, url.searchParams.get('q')]).toEqual(['/w/rest.php/v1/search/page', 'a&b #c']);
  expect(headers['user-agent']).toMatch(/^Gloss\//);
});

test('SearXNG may stand under a path, and only its web addresses are listed', async () => {
  const { site, search } = await sourceAt('searxng', '/searx/');
  site.answerWith({
    results: [
      { url: 'javascript:alert(1)', title: 'Trap' },
      { title: 'An answer' },
      { url: 'https://example.org/' },
    ],
  });
  expect(await search()).toEqual([
    { title: 'https://example.org/', snippet: '', url: 'https://example.org/' },
  ]);
  expect(site.requests[0].url.href).toBe(`${site.url}/searx/search?q=secret&format=json`);
});

test('no word of a selection is an order to SearXNG', async () => {
  const { site, search } = await sourceAt('searxng');
  site.answerWith({ results: [] });
  await search('!!g red !important :fr <3 a:b!');
  expect(site.requests[0].url.searchParams.get('q')).toBe('"!!g" red "!important" ":fr" "<3" a:b!');
});

test.each([
  ['a limit', ['', 429], 'too many requests. Try again later.'],
  ['JSON switched off', ['', 403], 'must list json under search.formats'],
  ['a fault', ['', 502], 'error 502'],
  ['an empty body', [''], 'not a list of results'],
  ['a web page', ['<html>'], 'not a list of results'],
  ['another shape', [{ results: [7] }], 'not a list of results'],
  ['a flood', ['x'.repeat(5_000_000)], 'more than any list'],
  ['a redirect', ['', 302, { Location: '/elsewhere' }], 'redirect'],
])('%s is named, without the query', async (_name, answer, cause) => {
  const { site, search } = await sourceAt('searxng');
  site.answerWith(...answer);
  const { message } = await search().catch((error) => error);
  expect(message).toContain(cause);
  expect(message).not.toContain('secret');
  expect(site.requests).toHaveLength(1);
});

test('a source that stalls, before or during its answer, times out, and one that is gone is named', async () => {
  const { site, search } = await sourceAt('wikipedia');
  for (const respond of [() => {}, (response) => response.write('{')]) {
    site.respond = respond;
    await expect(search('q', 100)).rejects.toThrow('took too long');
  }
  site.stop();
  await expect(search()).rejects.toThrow('could not be reached');
});

test('nothing is sent while the source is off', async () => {
  const { site, search } = await sourceAt('off');
  await expect(search()).rejects.toThrow('No source');
  expect(site.requests).toEqual([]);
});
