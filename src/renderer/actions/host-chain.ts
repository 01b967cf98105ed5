import { actionIds } from '../../shared/actions/catalogue';
import type { Responder } from '../../shared/actions/chain';
import type { HostDescription } from '../../shared/api';
import { showError } from '../feedback/toasts';
import { call, onHostEvent } from '../host/host';
import { addResponders, ask, onChainChange, send } from './responders';

const REPORT_DELAY_MS = 40;

/** The main process draws the menu bar, and cannot ask the page and wait, so the page tells it every answer. */
function reportStatuses(): void {
  let timer: number | undefined;
  let reported = '';
  const report = () => {
    timer = undefined;
    const statuses = Object.fromEntries(actionIds.map((id) => [id, ask({ id })]));
    const json = JSON.stringify(statuses);
    if (json !== reported) call('window.reportActions', { statuses }).catch(showError);
    reported = json;
  };
  onChainChange(() => (timer ??= window.setTimeout(report, REPORT_DELAY_MS)));
  report();
}

/** Ends the window's chain in the main process, and lets native menus send actions into it. */
export function joinHostChain({ kind, actions }: HostDescription): void {
  const responder: Responder = {};
  for (const id of actions)
    responder[id] = (argument) => ({ run: () => call('host.perform', { id, argument }) });
  addResponders(document.documentElement, responder);
  if (kind !== 'desktop') return;
  onHostEvent('window.perform', ({ command }) => send(command));
  reportStatuses();
}
