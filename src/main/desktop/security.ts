import { app, session, shell } from 'electron';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { openability } from '../../shared/web/openable';
import { APP_URL } from './system/app-protocol';
import { previewMayOpen } from './windows/preview-window';

const allowedPermissions = new Set(['clipboard-sanitized-write']);

/** Keeps every page where it is, and denies what a note editor has no use for. */
export function restrictWebContents(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event, url) => {
      // The app's page may reload itself, and go nowhere else.
      if (url !== contents.getURL() && !previewMayOpen(contents.session, url)) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
  // Electron would tell any previewed page, or picture's server, who the user is: it sends their first certificate unasked.
  app.on('select-client-certificate', (event, _contents, _url, _certificates, choose) => {
    event.preventDefault();
    choose();
  });

  const { defaultSession } = session;
  const allows = (permission: string, url: string) =>
    allowedPermissions.has(permission) && url.startsWith(APP_URL);
  defaultSession.setPermissionRequestHandler((contents, permission, reply) =>
    reply(allows(permission, contents.getURL())),
  );
  defaultSession.setPermissionCheckHandler((contents, permission) =>
    allows(permission, contents?.getURL() ?? ''),
  );
}

/** The window has vetted the address already, but a window is not trusted. */
export async function openOutside(url: string): Promise<void> {
  if (openability(url) === 'never') throw new GlossError('invalid-request', messages.links.refused(url));
  try {
    await shell.openExternal(url);
  } catch (error) {
    throw new GlossError('failed', messages.links.openFailed(url, messageOf(error)), { cause: error });
  }
}
