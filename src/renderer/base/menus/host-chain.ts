import type { Command, Responder } from '../../../shared/actions/chain';
import type { HostDescription } from '../../../shared/api/host';
import { menuBar } from '../../../shared/menu/menu-bar';
import { resolveMenu } from '../../../shared/menu/resolve';
import { MenuSession } from '../../../shared/menu/session';
import { isWebAddress } from '../../../shared/web/template';
import { addResponders, chainFrom, focusedElement, onChainChange, send } from '../actions/responders';
import { cancelDialogs } from '../dialogs/dialogs';
import { showError } from '../feedback/toasts';
import { call, onHostEvent, platform } from '../host/host';
import { isLibrary, windowView } from '../host/view';
import { useSettings } from '../settings/settings';
import { menuCache, menuContext, resolverFor } from './menu-context';
import { closeMenu, sendFromFront, useOpenMenu } from './open-menu';

/** Longer than the gap between two keys, so that typing does not pay for it. */
const REPORT_DELAY_MS = 150;

/** The main process draws the menu bar, and cannot ask the page and wait, so the page sends it as it changes. */
function reportMenuBar(): void {
  let timer: number | undefined;
  let reported = '';
  const report = () => {
    const chain = useOpenMenu.getState().menu?.chain() ?? [...chainFrom(focusedElement())];
    const resolved = resolveMenu(session.items, resolverFor(chain, { unavailable: 'disable' }));
    const json = JSON.stringify(resolved, (name, value: unknown) => (name === 'icon' ? undefined : value));
    if (json !== reported)
      call('window.reportMenuBar', { items: JSON.parse(json) as typeof resolved }).catch(showError);
    reported = json;
  };
  const reportSoon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(report, REPORT_DELAY_MS);
  };
  const session = new MenuSession(() => menuBar(menuContext()), menuCache, reportSoon);
  addResponders(document.documentElement, session.responder);
  useSettings.subscribe(() => session.update());
  onChainChange(reportSoon);
  reportSoon();
}

/** For the tray or a link, which know nothing of the menu or dialog that may be in the way. */
async function sendToWindow(command: Command): Promise<void> {
  closeMenu();
  if (await cancelDialogs()) send(command, document.body);
}

/** Ends the window's chain in the main process, and lets native menus send actions into it. */
export function joinHostChain({ kind, actions }: HostDescription): void {
  const responder: Responder = {};
  for (const id of actions) {
    responder[id] = (argument) =>
      id === 'link.preview' && !isWebAddress(argument ?? '')
        ? 'hidden'
        : { run: () => call('host.perform', { id, argument }) };
  }
  addResponders(document.documentElement, responder);
  if (kind !== 'desktop') return;
  onHostEvent(
    'window.perform',
    ({ command, isFromOutside }) => void (isFromOutside ? sendToWindow(command) : sendFromFront(command)),
  );
  if (isLibrary || windowView === 'note' || platform === 'mac') reportMenuBar();
}
