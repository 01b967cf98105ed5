import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { version } from '../../../package.json';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { systemCodeOf } from '../system-error';
import { startServices } from '../services';
import { addressOf, carriesToken, isFromOwnOrigin } from './access';
import { routes } from './routes';

export interface BrowserHost {
  url: string;
  close(): Promise<void>;
}

/** Serves the renderer and a notebook to browsers on this machine. */
export async function startBrowserHost(folder: string, port: number): Promise<BrowserHost> {
  const token = randomBytes(24).toString('hex');
  // Events go by WebSocket, since a browser allows only six streams of HTTP to one host, across all its tabs.
  const events = new WebSocketServer({ noServer: true, maxPayload: 1 });
  const services = startServices(
    folder,
    (event) => {
      if (event.type === 'problem') console.error(event.message);
      for (const client of events.clients) client.send(JSON.stringify(event));
    },
    fetch,
  );
  const server = createServer(
    routes(token, { ...services.calls, 'host.describe': () => ({ kind: 'browser', version, actions: [] }) }),
  );

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (
      addressOf(request).pathname === '/events' &&
      isFromOwnOrigin(request) &&
      carriesToken(request, token)
    ) {
      events.handleUpgrade(request, socket, head, (client) => client.on('error', () => client.terminate()));
    } else {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
  });

  try {
    // Opens the notebook, so that one which cannot be used is reported before any address is given out.
    await services.calls['settings.read']({});
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    await services.close();
    throw systemCodeOf(error) === 'EADDRINUSE'
      ? new GlossError('failed', messages.host.portInUse(port))
      : error;
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      for (const client of events.clients) client.terminate();
      server.close().closeAllConnections();
      await services.close();
    },
  };
}
