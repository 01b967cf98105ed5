import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { protocol } from 'electron';
import { messages } from '../../../shared/messages';
import { readRendererFile, securityHeaders } from '../../host/renderer-files';
import { attachmentAt } from '../../host/served-files';

// Not `gloss:`, which is for links from outside.
const SCHEME = 'gloss-app';
export const APP_URL = `${SCHEME}://window/`;

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveAppScheme(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const stored = url.startsWith(APP_URL) && attachmentAt(folder, new URL(url).pathname);
    if (stored) return new Response(Readable.toWeb(createReadStream(stored.path)) as ReadableStream, stored);
    const file = url.startsWith(APP_URL) && (await readRendererFile(new URL(url).pathname));
    if (!file) return new Response(messages.host.noSuchPage, { status: 404 });
    return new Response(file.body, { headers: { ...securityHeaders("'none'"), 'Content-Type': file.type } });
  });
}
