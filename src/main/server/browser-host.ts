import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { WebSocketServer } from 'ws';
import { version } from '../../../package.json';
import type { Handlers } from '../../shared/api/calls';
import { GlossError, hasCode, messageOf, systemCodeOf } from '../../shared/errors';
import { chooseLanguage } from '../../shared/locale/languages';
import { messages, setLanguage } from '../../shared/messages';
import { defaultSettings, type Settings } from '../../shared/settings/settings';
import { attachmentAt, servedFile } from '../host/served-files';
import { startServices, type Services } from '../host/services';
import { printError } from '../platform/terminal';
import { transitFolder } from '../platform/uploads';
import { addressOf, carriesToken, isFromOwnOrigin } from './access';
import { lastLaunch, newSecret, recordLaunch } from './resume';
import { routes } from './routes';

export interface BrowserHost {
  url: string;
  close(): Promise<void>;
}

const exportPath = (folder: string, id: string) => join(transitFolder(folder, id), 'export.zip');

function exportAt(folder: string, pathname: string) {
  const id = /^\/exports\/([\w-]+)$/.exec(pathname)?.[1];
  return id && existsSync(exportPath(folder, id)) ? servedFile(exportPath(folder, id), '') : undefined;
}

function ownCalls({ folder, exportFiles }: Services, resumeKey: string): Partial<Handlers> {
  return {
    'host.describe': () => ({ kind: 'browser', version, actions: [], resumeKey }),
    'export.notes': async (params) => {
      const id = randomUUID();
      return {
        ...(await exportFiles({ ...params, path: exportPath(folder, id), asZip: true })),
        location: `/exports/${id}`,
      };
    },
  };
}

async function listen(server: Server, port: number, fallBack: boolean): Promise<number> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (fallBack) return listen(server, 0, false);
    throw systemCodeOf(error) === 'EADDRINUSE'
      ? new GlossError('failed', messages.host.portInUse(port))
      : error;
  }
}

const followLanguage = ({ language }: Settings) =>
  setLanguage(chooseLanguage(language, [new Intl.DateTimeFormat().resolvedOptions().locale]));

/** One that cannot be used is reported before any address is given out. For a damaged one, the page offers a backup. */
async function checkNotebook({ calls }: Services): Promise<void> {
  try {
    // A new notebook's first note is in the system's language.
    await followLanguage(defaultSettings);
    await followLanguage(await calls['settings.read']({}));
  } catch (error) {
    if (!hasCode(error, 'notebook-damaged')) throw error;
    printError(messageOf(error));
  }
}

/** Serves the renderer and a notebook to browsers on this machine. Port 0 stands for any that is free. */
export async function startBrowserHost(folder: string, port: number): Promise<BrowserHost> {
  const [token, key, last] = [newSecret(), newSecret(), lastLaunch(folder)];
  // Events go by WebSocket, since a browser allows only six streams of HTTP to one host, across all its tabs.
  const events = new WebSocketServer({ noServer: true, maxPayload: 1 });
  const services = startServices(
    folder,
    (event) => {
      if (event.type === 'settings.changed')
        followLanguage(event.settings).catch((error: unknown) => printError(messageOf(error)));
      if (event.type === 'problem') printError(event.message);
      for (const client of events.clients) client.send(JSON.stringify(event));
    },
    fetch,
  );
  const server = createServer(
    routes({
      token,
      lastKey: last?.key,
      calls: { ...services.calls, ...ownCalls(services, key) },
      fileAt: (pathname) => attachmentAt(folder, pathname) ?? exportAt(folder, pathname),
    }),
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

  async function close(): Promise<void> {
    for (const client of events.clients) client.terminate();
    server.close();
    server.closeAllConnections();
    await services.close();
  }
  try {
    await checkNotebook(services);
    const taken = await listen(server, port || (last?.port ?? 0), port === 0 && last !== undefined);
    recordLaunch(folder, { port: taken, key });
    return { url: `http://127.0.0.1:${taken}/?token=${token}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
