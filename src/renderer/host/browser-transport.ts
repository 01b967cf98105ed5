import { dispatch, type HostEvent, type Transport } from '../../shared/api';
import type { Reply } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { browserCalls } from './browser-calls';

const RECONNECT_MS = 1_000;
// Browsers let 64 KB of requests outlive their page, in all.
const KEEPALIVE_CHARACTERS = 8_000;

export function browserTransport(): Transport {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const disconnected = (message: string): Reply => ({ ok: false, error: { code: 'disconnected', message } });

  async function post(name: string, params: unknown): Promise<Reply> {
    const body = JSON.stringify(params);
    try {
      const response = await fetch(`/api/${name}`, {
        method: 'POST',
        headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
        body,
        keepalive: name === 'note.sync' && body.length < KEEPALIVE_CHARACTERS,
      });
      const isReply = response.headers.get('Content-Type') === 'application/json';
      return isReply ? ((await response.json()) as Reply) : disconnected(await response.text());
    } catch {
      // All that fetch says of a failure is that it failed.
      return disconnected(messages.host.unreachable);
    }
  }

  function listen(listener: (event: HostEvent) => void): void {
    const socket = new WebSocket(`ws://${location.host}/events?token=${encodeURIComponent(token)}`);
    // Whatever happened before the socket opened was missed.
    socket.onopen = () => listener({ type: 'notebook.stale' });
    socket.onmessage = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as HostEvent);
    socket.onclose = () => setTimeout(() => listen(listener), RECONNECT_MS);
  }

  return {
    send: (name, params) =>
      name in browserCalls ? dispatch(browserCalls, name, params) : post(name, params),
    listen,
  };
}
