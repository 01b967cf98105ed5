import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import WebSocket from 'ws';
import { gloss, serve } from '../../../support/cli.js';
import { makeFolder, removeFolder } from '../../../support/files.js';

const folder = makeFolder();
let host;
let token;

beforeAll(async () => {
  host = await serve(folder);
  token = host.url.searchParams.get('token');
});

afterAll(async () => {
  await host.stop();
  removeFolder(folder);
});

async function send(path, { body, ...headers } = {}) {
  const options = {
    host: '127.0.0.1',
    port: host.url.port,
    path,
    headers,
    method: body === undefined ? 'GET' : 'POST',
  };
  const [response] = await once(request(options).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const callWith = (name, body, headers) =>
  send(`/api/${name}`, { authorization: `Bearer ${token}`, body, ...headers });

test('the page comes with a strict security policy', async () => {
  const { status, headers } = await send(`/?token=${token}`);
  expect(status).toBe(200);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers['content-security-policy']).not.toContain('unsafe');
});

test.runIf(process.platform === 'linux')('it listens on loopback alone', () => {
  const port = Number(host.url.port).toString(16).toUpperCase().padStart(4, '0');
  expect(readFileSync('/proc/net/tcp', 'utf8')).toContain(`0100007F:${port} 00000000:0000 0A`);
});

test('a request needs the token, and Gloss’s own Host and Origin', async () => {
  expect((await callWith('notes.list', '{}')).status).toBe(200);
  expect((await send('/')).status).toBe(401);
  expect((await callWith('notes.list', '{}', { authorization: 'Bearer wrong' })).status).toBe(401);
  expect((await callWith('notes.list', '{}', { host: `example.org:${host.url.port}` })).status).toBe(403);
  expect((await callWith('notes.list', '{}', { origin: 'https://example.org' })).status).toBe(403);
  expect((await callWith('notes.list', '{}', { origin: 'null' })).status).toBe(403);
});

test('so do events', async () => {
  const connect = (query, origin) =>
    once(new WebSocket(`ws://${host.url.host}/events${query}`, { origin }), 'open');
  await connect(`?token=${token}`, host.url.origin);
  await expect(connect('', host.url.origin)).rejects.toThrow('403');
  await expect(connect(`?token=${token}`, 'https://example.org')).rejects.toThrow('403');
});

test.each(['/assets/../../main/cli.cjs', '/assets/..%2f..%2fmain%2fcli.cjs', '/assets/'])(
  '%s is not served',
  async (path) => {
    expect((await send(path)).status).toBe(404);
  },
);

test.each([
  ['notes.list', '{', 400, /not JSON/],
  ['notes.list', '{"limit": -1}', 400, /bad value for “limit”/],
  ['note.create', '{"noteId": "a", "doc": {"type": "doc"}}', 400, /not a valid document/],
  ['note.read', '{"noteId": "none"}', 404, /no longer in this notebook/],
  ['constructor', '{}', 404, /no call named “constructor”/],
])('%s with %s is refused with its cause', async (name, body, status, message) => {
  const response = await callWith(name, body);
  expect(response.status).toBe(status);
  expect(JSON.parse(response.body).error.message).toMatch(message);
});

test('a port that is taken is named', () => {
  const { status, stderr } = gloss(['serve', '--port', host.url.port, '--data', folder]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${host.url.port} is in use`)]);
});
