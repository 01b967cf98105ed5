import { BrowserWindow, session, type Session } from 'electron';
import { GlossError, messageOf, systemCodeOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { destinationOf, isWebAddress } from '../../../shared/web/template';

let isolated: Session | undefined;

/** Held in memory alone, and without the app's protocol. It grants nothing, and saves no file. */
function previewSession(): Session {
  if (isolated) return isolated;
  isolated = session.fromPartition('preview');
  isolated.setSpellCheckerLanguages([]);
  isolated.setPermissionRequestHandler((_contents, _permission, reply) => reply(false));
  isolated.setPermissionCheckHandler(() => false);
  isolated.on('will-download', (event) => event.preventDefault());
  return isolated;
}

/** A preview follows links on the web. */
export function previewMayOpen(owner: Session, url: string): boolean {
  return owner === isolated && isWebAddress(url);
}

/** Shows a web page in a window that has no preload script, and so no way to reach the app. */
export async function showPreview(url: string, parent: BrowserWindow | undefined): Promise<void> {
  const window = new BrowserWindow({
    parent,
    width: 900,
    height: 700,
    title: destinationOf(url),
    webPreferences: {
      session: previewSession(),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
      // A page's alert() would be a native dialog in Gloss's name.
      disableDialogs: true,
    },
  });
  const { webContents } = window;
  window.removeMenu();
  // The title bar is the only address bar, so the page's own title must not push its host out.
  const showHost = () =>
    window.setTitle(`${destinationOf(webContents.getURL())} – ${webContents.getTitle()}`);
  window.on('page-title-updated', (event) => {
    event.preventDefault();
    showHost();
  });
  webContents.on('did-navigate', showHost);
  webContents.on('will-prevent-unload', (event) => event.preventDefault());
  webContents.on('before-input-event', (_event, { type, key }) => {
    if (type === 'keyDown' && key === 'Escape') window.close();
  });
  try {
    await window.loadURL(url);
  } catch (error) {
    // The page moved on by itself, or the user closed it.
    if (window.isDestroyed() || (systemCodeOf(error) === 'ERR_ABORTED' && webContents.getURL())) return;
    window.destroy();
    throw new GlossError('failed', messages.web.previewFailed(url, systemCodeOf(error) || messageOf(error)));
  }
}
