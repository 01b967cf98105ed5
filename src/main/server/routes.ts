import type { IncomingMessage, ServerResponse } from 'node:http';
import { dispatch, type Handlers } from '../../shared/api';
import { fromReply, GlossError, messageOf, toReply, type ErrorCode } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { readRendererFile, securityHeaders } from '../renderer-files';
import { addressOf, carriesToken, isFromOwnOrigin } from './access';

const MAX_REQUEST_MEGABYTES = 64;

const statuses: Partial<Record<ErrorCode, number>> = {
  'invalid-request': 400,
  unsupported: 404,
  'not-found': 404,
  'out-of-step': 409,
};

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

async function answer(request: IncomingMessage, token: string, calls: Partial<Handlers>): Promise<Answer> {
  const { pathname } = addressOf(request);
  if (!isFromOwnOrigin(request)) return { status: 403, body: messages.host.wrongOrigin };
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
  const file = request.method === 'GET' && (await readRendererFile(pathname));
  return file ? { status: 200, ...file } : { status: 404, body: messages.host.noSuchPage };
}

export function routes(token: string, calls: Partial<Handlers>) {
  return (request: IncomingMessage, response: ServerResponse): void => {
    const send = ({ status, body, type = 'text/plain; charset=utf-8' }: Answer) => {
      const headers = { ...securityHeaders("'self'"), 'Content-Type': type, 'Cache-Control': 'no-store' };
      response.writeHead(status, headers).end(body);
    };
    answer(request, token, calls).then(send, (error: unknown) =>
      send({ status: 500, body: messageOf(error) }),
    );
  };
}
