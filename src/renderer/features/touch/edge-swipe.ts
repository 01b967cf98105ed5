import type { ActionId } from '../../../shared/actions/catalogue';
import { ask, send } from '../../base/actions/responders';
import { isLibrary } from '../../base/host/view';
import { useLayout } from '../../base/layout/layout';
import { useOpenMenu } from '../../base/menus/open-menu';
import { type Drag, readingDirection, settleFrom, watchDrags } from '../../base/touch/drag';

const EDGE = 24;
const FAR_ENOUGH = 96;
const FLICK = 0.5;

/** What lies behind what is shown: the list, then the sidebar, and with every pane in view, the last note. */
function wayBack(): ActionId {
  const { panes, front, isSidebarOpen } = useLayout.getState();
  if (isLibrary && panes === 1 && front === 'editor') return 'view.list';
  return isLibrary && !isSidebarOpen ? 'view.sidebar' : 'go.back';
}

function goingBack(id: ActionId): Drag {
  const sign = readingDirection();
  // Only a pane that covers the last one can be drawn off it.
  const pane = id === 'view.list' ? document.querySelector<HTMLElement>('.editor-pane') : null;
  const { dataset } = document.body;
  const putBack = async () => {
    if (pane) await settleFrom(pane, pane.style.translate);
    delete dataset.goingBack;
  };
  if (pane) dataset.goingBack = '';
  return {
    move: (offset) => void pane?.style.setProperty('translate', `${sign * Math.max(0, sign * offset)}px`),
    release(offset, velocity) {
      const isMeant =
        sign * velocity > -0.1 &&
        (sign * offset >= FAR_ENOUGH || (sign * offset >= FAR_ENOUGH / 2 && sign * velocity >= FLICK));
      if (!isMeant) return void putBack();
      pane?.style.removeProperty('translate');
      delete dataset.goingBack;
      send({ id }, document.body);
    },
    cancel: () => void putBack(),
  };
}

export function listenForEdgeSwipes(): void {
  watchDrags('x', ({ target, point, direction }) => {
    const fromEdge = readingDirection() > 0 ? point.x : innerWidth - point.x;
    const isCovered =
      useOpenMenu.getState().menu !== undefined ||
      target.closest('.backdrop, .floating, .format-bar') !== null;
    if (fromEdge > EDGE || direction !== readingDirection() || isCovered) return undefined;
    const id = wayBack();
    return ask({ id }, document.body).availability === 'enabled' ? goingBack(id) : undefined;
  });
}
