import type { Handler, Responder } from '../../../shared/actions/chain';

/** In rem. */
export const widthLimits = {
  sidebar: { least: 10, usual: 13.5, most: 22 },
  list: { least: 15, usual: 19, most: 32 },
};
const STEP = 2;

export type Pane = keyof typeof widthLimits;

const within = (pane: Pane, width: number) =>
  Math.max(widthLimits[pane].least, Math.min(widthLimits[pane].most, width));

/** A width suits one screen, so the browser stores it, and not the notebook. */
const widthOf = (pane: Pane) =>
  within(pane, Number(localStorage.getItem(`${pane}-width`)) || widthLimits[pane].usual);

export function setPaneWidth(pane: Pane, width: number): void {
  localStorage.setItem(`${pane}-width`, String(within(pane, width)));
  applyPaneWidths();
}

export function applyPaneWidths(): void {
  for (const pane of ['sidebar', 'list'] as const)
    document.body.style.setProperty(`--${pane}-width`, `${widthOf(pane)}rem`);
}

/** Does from the keyboard what dragging the divider does. */
export function paneWidthResponder(pane: Pane): Responder {
  const changing =
    (step: number): Handler =>
    () =>
      within(pane, widthOf(pane) + step) === widthOf(pane)
        ? 'disabled'
        : { run: () => setPaneWidth(pane, widthOf(pane) + step) };
  return { 'view.widenPane': changing(STEP), 'view.narrowPane': changing(-STEP) };
}
