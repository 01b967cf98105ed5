import { dispatch } from '../../../shared/api/dispatch';
import type { HostEvent } from '../../../shared/api/events';
import type { HostDescription } from '../../../shared/api/host';
import type { Transport } from '../../../shared/api/transport';
import type { Reply } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { browserCalls } from './browser-calls';
import { keepResumeKey, resume, token, withToken } from './token';

const RECONNECT_MS = 1_000;
// Browsers let 64 KB of requests outlive their page, in all.
const KEEPALIVE_CHARACTERS = 8_000;

export function browserTransport(): Transport {
  const disconnected = (message: string): Reply => ({ ok: false, error: { code: 'disconnected', message } });

  async function post(name: string, params: unknown, mayResume = true): Promise<Reply> {
    const body = JSON.stringify(params);
    try {
      const response = await fetch(`/api/${name}`, {
        method: 'POST',
        headers: { Authorization: `Bearer ${token()}`, 'Content-Type': 'application/json' },
        body,
        keepalive: name === 'note.sync' && body.length < KEEPALIVE_CHARACTERS,
      });
      if (response.status === 401 && mayResume && (await resume())) return await post(name, params, false);
      const isReply = response.headers.get('Content-Type') === 'application/json';
      return isReply ? ((await response.json()) as Reply) : disconnected(await response.text());
    } catch {
      // All that fetch says of a failure is that it failed.
      return disconnected(messages.host.unreachable);
    }
  }

  /** Any call finds out whether another host has taken over, and this one also brings its key. */
  async function greet(): Promise<void> {
    const reply = await post('host.describe', {});
    if (reply.ok) keepResumeKey((reply.value as HostDescription).resumeKey);
  }

  function listen(listener: (event: HostEvent) => void): void {
    const socket = new WebSocket(`ws://${location.host}${withToken('/events')}`);
    // Whatever happened before the socket opened was missed.
    socket.onopen = () => {
      listener({ type: 'notebook.stale' });
      void greet();
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as HostEvent);
    socket.onclose = () => setTimeout(() => void greet().then(() => listen(listener)), RECONNECT_MS);
  }

  return {
    send: (name, params) =>
      name in browserCalls ? dispatch(browserCalls, name, params) : post(name, params),
    listen,
    addressOf: withToken,
  };
}
