import type { Handler, Responder } from '../../../shared/actions/chain';
import { chainChanged, focusedElement, send } from '../../base/actions/responders';
import { isDesktop } from '../../base/host/host';
import { showPane } from '../../base/layout/layout';
import { openNote, useOpenNote } from '../../notes/open/open-note';
import { watchForErased } from '../../notes/saving/note-exists';

const TRAIL_LENGTH = 100;

/** The notes that this window has shown, and where among them it is. */
let trail: string[] = [];
let here = -1;

const going =
  (step: 1 | -1): Handler =>
  () => {
    const noteId = trail[here + step];
    const go = (id: string) => {
      here += step;
      openNote(id, { focus: true });
    };
    return noteId ? { run: () => go(noteId) } : 'disabled';
  };

const panes = [
  '.sidebar [tabindex="0"]',
  '.note-list',
  '.note-scroller > .note',
  '.outline :is(nav, li) > button',
];

function focusPane(step: 1 | -1): void {
  const stops = panes
    .flatMap((selector) => document.querySelector<HTMLElement>(selector) ?? [])
    .filter((stop) => stop.offsetParent);
  const current = stops.findIndex((stop) =>
    stop.closest('.sidebar, .list-pane, .note-scroller, .outline')?.contains(focusedElement()),
  );
  const next = stops.at((current + step) % stops.length);
  if (next && !next.closest('.sidebar')) showPane(next.closest('main') ? 'editor' : 'list');
  next?.focus({ preventScroll: true });
}

export const navigationResponder: Responder = {
  'go.back': going(-1),
  'go.forward': going(1),
  'go.nextPane': () => ({ run: () => focusPane(1) }),
  'go.previousPane': () => ({ run: () => focusPane(-1) }),
};

/** Keeps the notes that Back and Forward lead to. */
export function recordTrail(): void {
  trail = [useOpenNote.getState().shown?.session.noteId ?? []].flat();
  here = trail.length - 1;
  useOpenNote.subscribe(({ shown }, before) => {
    const noteId = shown?.session.noteId;
    if (!noteId || noteId === before.shown?.session.noteId || noteId === trail[here]) return;
    trail = [...trail.slice(0, here + 1), noteId].slice(-TRAIL_LENGTH);
    here = trail.length - 1;
  });
  watchForErased(
    // The open note may be too new to have arrived.
    () => trail.filter((id) => id !== useOpenNote.getState().noteId),
    (erased) => {
      const stops = trail.map((id, index) => ({ id, index })).filter(({ id }) => !erased.has(id));
      const kept = stops.filter(({ id }, index) => id !== stops[index - 1]?.id);
      here = kept.findLastIndex(({ index }) => index <= here);
      trail = kept.map(({ id }) => id);
      chainChanged();
    },
  );
  // A browser has its own use for a mouse's back and forward buttons.
  if (isDesktop)
    window.addEventListener(
      'mouseup',
      ({ button }) => button > 2 && send({ id: button === 3 ? 'go.back' : 'go.forward' }),
    );
}
