import { create } from 'zustand';
import { addResponders, onChainChange } from '../../base/actions/responders';
import {
  focusedSource,
  type Selected,
  type SelectionSource,
  selectionSources,
} from '../../base/actions/selection-source';
import { useOpenMenu } from '../../base/menus/open-menu';

export interface BarTarget {
  source: SelectionSource;
  selected: Selected;
}

export const useBarTarget = create<{ target?: BarTarget; isPreparing: boolean; focusRequests: number }>(
  () => ({
    isPreparing: false,
    focusRequests: 0,
  }),
);

const HUGE_SELECTION = 15_000;

let waiting: number | undefined;
let isPointerDown = false;
let dismissedFor: Selected | undefined;

function update(): void {
  // The focus is in the menu. If the bar opened it, the bar must stay beneath it.
  if (useOpenMenu.getState().menu) return;
  const source = focusedSource();
  const selected = source?.isBusy?.() ? undefined : source?.read();
  const target = source && selected && selected !== dismissedFor ? { source, selected } : undefined;
  const isPreparing = isPointerDown && target !== undefined;
  const before = useBarTarget.getState();
  if (target?.selected !== before.target?.selected) useBarTarget.setState({ target, isPreparing });
  else if (isPreparing !== before.isPreparing) useBarTarget.setState({ isPreparing });
}

/** The browser is slow to draw a huge selection, so the bar waits and does not add to the pause. */
function updateUnlessHuge(): void {
  clearTimeout(waiting);
  if ((focusedSource()?.read()?.text.length ?? 0) > HUGE_SELECTION) waiting = window.setTimeout(update, 100);
  else update();
}

/** Hides the bar until something else is selected, or the selection is tapped. */
export function dismissBar(): void {
  dismissedFor = focusedSource()?.read() ?? dismissedFor;
  update();
}

function focusBar(): void {
  dismissedFor = undefined;
  update();
  useBarTarget.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

function isInSelectableText(element: Element | null): boolean {
  return element !== null && (selectionSources.has(element) || isInSelectableText(element.parentElement));
}

/** Decides when the selection bar shows: once a selection is made. While that is dragged out, it is laid out unseen. */
export function trackSelection(): void {
  const pointerEnded = () => {
    isPointerDown = false;
    updateUnlessHuge();
  };
  const pointerStarted = ({ button, target }: PointerEvent) => {
    if (button !== 0 || !isInSelectableText(target as Element | null)) return;
    isPointerDown = true;
    dismissedFor = undefined;
    update();
  };
  window.addEventListener('pointerdown', pointerStarted, true);
  for (const type of ['pointerup', 'pointercancel', 'contextmenu', 'keydown', 'blur']) {
    window.addEventListener(type, pointerEnded, type !== 'blur');
  }
  window.addEventListener('compositionend', () => setTimeout(update));
  // When the focus goes nowhere, no focusin follows.
  window.addEventListener('focusout', () => setTimeout(update));
  onChainChange(updateUnlessHuge);
  addResponders(document.body, {
    'selection.focusBar': () => (focusedSource()?.read() ? { run: focusBar } : 'disabled'),
  });
}
