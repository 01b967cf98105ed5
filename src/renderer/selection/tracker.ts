import { create } from 'zustand';
import { addResponders, onChainChange } from '../actions/responders';
import { focusedSource, type Selected, type SelectionSource } from './source';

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
  const source = focusedSource();
  const selected = isPointerDown || source?.isBusy?.() ? undefined : source?.read();
  const target = source && selected && selected !== dismissedFor ? { source, selected } : undefined;
  if (target?.selected !== useBarTarget.getState().target?.selected) useBarTarget.setState({ target });
}

/** Hides the bar until something else is selected, or the selection is tapped. */
export function dismissBar(): void {
  dismissedFor = useBarTarget.getState().target?.selected ?? dismissedFor;
  update();
}

function focusBar(): void {
  dismissedFor = undefined;
  update();
  useBarTarget.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

/** Decides when the selection bar shows: once a selection is made, and not while it is being dragged out. */
export function trackSelection(): void {
  const pointerEnded = () => {
    isPointerDown = false;
    update();
  };
  const pointerStarted = ({ target, button }: PointerEvent) => {
    if (button !== 0 || !(target instanceof Node) || !focusedSource()?.element.contains(target)) return;
    isPointerDown = true;
    dismissedFor = undefined;
    update();
  };
  // The first press in a view that had no focus starts a selection too.
  const selectStarted = () => (isPointerDown ||= document.querySelector(':active') !== null);

  window.addEventListener('pointerdown', pointerStarted, true);
  window.addEventListener('selectstart', selectStarted, true);
  for (const type of ['pointerup', 'pointercancel', 'contextmenu', 'keydown', 'blur']) {
    window.addEventListener(type, pointerEnded, type !== 'blur');
  }
  window.addEventListener('contextmenu', (event) => {
    // The bar is the menu of a long press, so the browser's own must not show as well.
    if (event.pointerType === 'touch' && focusedSource()?.read()) event.preventDefault();
  });
  window.addEventListener('compositionend', () => setTimeout(update));
  // When the focus goes nowhere, no focusin follows.
  window.addEventListener('focusout', () => setTimeout(update));
  onChainChange(update);
  addResponders(document.body, {
    'selection.focusBar': () => (focusedSource()?.read() ? { run: focusBar } : 'disabled'),
  });
}
