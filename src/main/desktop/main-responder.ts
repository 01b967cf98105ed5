import { clipboard } from 'electron';
import type { ActionId } from '../../shared/actions/catalogue';
import type { Command, Responder } from '../../shared/actions/chain';
import type { View } from '../../shared/api/desktop';
import { lookupText } from '../../shared/selection/lookup-text';
import { isWebAddress } from '../../shared/web/template';
import { showPreview } from './windows/preview-window';
import type { Windows } from './windows/windows';

/** What only the library's window can do. Asked for anywhere else, it brings that window up and is passed on. */
const libraryActions: ActionId[] = [
  'note.new',
  'note.fromClipboard',
  'note.open',
  'library.search',
  'library.showTag',
  'app.about',
  'app.settings',
];

/** The library's window answers for its own actions. Passed on from under a dialog, they would close that. */
export function hostActions(responder: Responder, view: View): ActionId[] {
  const own: ActionId[] = view === 'library' ? [...libraryActions, 'note.showInLibrary'] : [];
  return (Object.keys(responder) as ActionId[]).filter((id) => !own.includes(id));
}

/** The last responder of every window's chain, and the whole chain of the tray, the dock and the command line. */
export function mainResponder(windows: Windows, quit: () => Promise<void>): Responder {
  const inLibrary = (command: Command) => ({
    run: () => windows.reveal().perform(command, { isFromOutside: true }),
  });
  const lookUpClipboard = async () => {
    const { text } = lookupText(await clipboard.readText());
    windows.reveal('lookup').perform({ id: 'app.lookUp', argument: text });
  };
  const responder: Responder = {
    'note.quick': () => ({ run: () => void windows.reveal('quick') }),
    'note.showInLibrary': (argument) => inLibrary({ id: 'note.open', argument }),
    'app.lookUpClipboard': () => ({ run: lookUpClipboard }),
    'link.preview': (url) =>
      url && isWebAddress(url) ? { run: () => showPreview(url, windows.front?.native) } : 'hidden',
    'app.show': () => ({ run: () => void windows.reveal() }),
    'app.quit': () => ({ run: quit }),
  };
  for (const id of libraryActions) responder[id] = (argument) => inLibrary({ id, argument });
  return responder;
}
