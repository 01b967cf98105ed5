import { isGlossLink } from '../../shared/actions/links';
import { send } from '../base/actions/responders';
import { call, isDesktop, onHostEvent } from '../base/host/host';
import { holdEarlyKeys, replayEarlyKeys } from '../base/menus/early-keys';
import { saveAll } from '../notes/saving/saving';
import { useStart } from './start-state';

/** A hidden window draws no frames, so it waits no longer than this for one. */
const LONGEST_WAIT_MS = 100;

/** A browser is handed a link in its page's address, which the open note's id then replaces. */
const linkInAddress = location.hash.slice(1);

let loading: ReturnType<typeof load> | undefined;

/** A browser's host can go away, so scripts that may be needed later are fetched while it is there. The build lists them. */
function preloadLaterScripts(): void {
  const listed =
    document.querySelector<HTMLMetaElement>('meta[name=later-scripts]')?.content.split(' ') ?? [];
  const links = listed.map((href) =>
    Object.assign(document.createElement('link'), { rel: 'modulepreload', href }),
  );
  document.head.append(...links);
}

/** A page never asks twice for a script that failed, so it must be reloaded. The note goes on saving meanwhile. */
export const loadAgain = () => void saveAll().then((saved) => saved && location.reload());

async function load() {
  const rest = import('./features');
  if (!isDesktop) preloadLaterScripts();
  const { parts, startFeatures, offerRecovery } = await rest.catch((error: unknown) => {
    useStart.setState({ hasFailedToLoad: true });
    void replayEarlyKeys();
    if (!isDesktop) onHostEvent('notebook.stale', loadAgain);
    throw error;
  });
  startFeatures();
  useStart.setState({ parts });
  return { offerRecovery };
}

/** Loads and starts the rest of the window, once. */
export const loadRest = () => (loading ??= load());

export function loadRestAfterPaint(): void {
  holdEarlyKeys();
  const start = () => void loadRest();
  requestAnimationFrame(() => setTimeout(start));
  setTimeout(start, document.hidden ? 0 : LONGEST_WAIT_MS);
}

/** For when every pane's responders are in place, and so can take the actions that were waiting. */
export function takeWaitingActions(): void {
  void replayEarlyKeys();
  if (isDesktop) void call('window.ready', {});
  else if (isGlossLink(linkInAddress)) send({ id: 'link.open', argument: linkInAddress }, document.body);
}
