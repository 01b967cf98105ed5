import { createReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Handlers } from '../../shared/api/calls';
import { dispatch } from '../../shared/api/dispatch';
import { fromReply, GlossError, messageOf, systemCodeOf, toReply, type ErrorCode } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { readRendererFile, securityHeaders } from '../host/renderer-files';
import type { ServedFile } from '../host/served-files';
import { printError } from '../platform/terminal';
import { addressOf, carriesToken, isFromOwnOrigin } from './access';

const MAX_REQUEST_MEGABYTES = 64;

const statuses: Partial<Record<ErrorCode, number>> = {
  'invalid-request': 400,
  unsupported: 404,
  'not-found': 404,
  'out-of-step': 409,
  'rolled-back': 409,
  'too-large': 413,
};

export interface Site {
  token: string;
  /** The key with which a page of the last host may ask for the token. */
  lastKey?: string;
  calls: Partial<Handlers>;
  fileAt(pathname: string): ServedFile | undefined;
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  // An oversized body is drained, not cut off, so that the refusal can still be sent.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_REQUEST_MEGABYTES * 2 ** 20) chunks.push(chunk);
  }
  if (size > MAX_REQUEST_MEGABYTES * 2 ** 20) {
    throw new GlossError('invalid-request', messages.host.requestTooLarge(MAX_REQUEST_MEGABYTES));
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString() || '{}');
  } catch (error) {
    throw new GlossError('invalid-request', messages.host.requestNotJson(messageOf(error)));
  }
}

interface Answer {
  status: number;
  body: string | Buffer;
  type?: string;
}

async function answer(request: IncomingMessage, site: Site): Promise<Answer | ServedFile> {
  const { pathname } = addressOf(request);
  const { token, lastKey, calls } = site;
  if (!isFromOwnOrigin(request)) return { status: 403, body: messages.host.wrongOrigin };
  if (request.method === 'POST' && pathname === '/resume' && lastKey && carriesToken(request, lastKey))
    return { status: 200, body: token };
  // Assets are the app's own code, the same for everyone, and a page's tags cannot add a header.
  if (!pathname.startsWith('/assets/') && !carriesToken(request, token)) {
    return { status: 401, body: messages.host.wrongToken };
  }
  if (request.method === 'POST' && pathname.startsWith('/api/')) {
    const name = pathname.slice('/api/'.length);
    const reply = await toReply(async () => fromReply(await dispatch(calls, name, await readJson(request))));
    const status = reply.ok ? 200 : (statuses[reply.error.code] ?? 500);
    return { status, body: JSON.stringify(reply), type: 'application/json' };
  }
  const notFound = { status: 404, body: messages.host.noSuchPage };
  if (request.method !== 'GET') return notFound;
  const file = await readRendererFile(pathname);
  return file ? { status: 200, ...file } : (site.fileAt(pathname) ?? notFound);
}

export function routes(site: Site) {
  return (request: IncomingMessage, response: ServerResponse): void => {
    const send = ({ status, body, type = 'text/plain; charset=utf-8' }: Answer) => {
      const headers = { ...securityHeaders("'self'"), 'Content-Type': type, 'Cache-Control': 'no-store' };
      response.writeHead(status, headers).end(body);
    };
    answer(request, site)
      .then((found) =>
        'path' in found
          ? pipeline(createReadStream(found.path), response.writeHead(200, found.headers))
          : send(found),
      )
      .catch((error: unknown) => {
        if (!response.headersSent) send({ status: 500, body: messageOf(error) });
        // A browser may stop reading a picture that has scrolled away.
        else if (systemCodeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') printError(messageOf(error));
      });
  };
}
