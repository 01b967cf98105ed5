import { create } from 'zustand';
import { addResponders, onChainChange } from '../actions/responders';
import { useOpenMenu } from '../menus/open-menu';
import { focusedSource, selectionSources, type Selected, type SelectionSource } from './source';

export interface BarTarget {
  source: SelectionSource;
  selected: Selected;
}

export const useBarTarget = create<{ target?: BarTarget; focusRequests: number }>(() => ({
  focusRequests: 0,
}));

let isPointerDown = false;
let dismissedFor: Selected | undefined;

function update(): void {
  // The focus is in the menu. If the bar opened it, the bar must stay beneath it.
  if (useOpenMenu.getState().menu) return;
  const source = focusedSource();
  const selected = isPointerDown || source?.isBusy?.() ? undefined : source?.read();
  const target = source && selected && selected !== dismissedFor ? { source, selected } : undefined;
  if (target?.selected !== useBarTarget.getState().target?.selected) useBarTarget.setState({ target });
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

/** Decides when the selection bar shows: once a selection is made, and not while it is being dragged out. */
export function trackSelection(): void {
  const pointerEnded = () => {
    isPointerDown = false;
    update();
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
  onChainChange(update);
  addResponders(document.body, {
    'selection.focusBar': () => (focusedSource()?.read() ? { run: focusBar } : 'disabled'),
  });
}
