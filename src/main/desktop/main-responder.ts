import { app } from 'electron';
import type { ActionId } from '../../shared/actions/catalogue';
import type { Responder } from '../../shared/actions/chain';
import { isWebAddress } from '../../shared/web/template';
import { showPreview } from './preview-window';
import type { Windows } from './windows';

/** The last responder of every window's chain. */
export function mainResponder(windows: Windows): Responder {
  return {
    'link.preview': (url) =>
      url && isWebAddress(url) ? { run: () => showPreview(url, windows.front?.native) } : 'hidden',
    'app.show': () => ({ run: () => windows.reveal() }),
    'app.quit': () => ({ run: () => app.quit() }),
  };
}

/** Stands in for a window where there may be none in front, as for the tray: it brings one up and passes the action on. */
export function windowOpener(windows: Windows): Responder {
  const ids: ActionId[] = ['note.new', 'library.search', 'app.about', 'app.settings'];
  const responder: Responder = {};
  for (const id of ids)
    responder[id] = (argument) => ({ run: () => windows.reveal().perform({ id, argument }) });
  return responder;
}
