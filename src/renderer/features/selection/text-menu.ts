import { textMenu } from '../../../shared/menu/selection-menu';
import { messages } from '../../../shared/messages';
import { ask } from '../../base/actions/responders';
import { type SelectionSource, sourceOf } from '../../base/actions/selection-source';
import { spellingsOf } from '../../base/host/host';
import { isByMouse, isByTouch } from '../../base/menus/context-menu';
import { openMenu } from '../../base/menus/open-menu';
import { insightsOf } from './insights';
import { loadDetectors } from './load-detectors';
import { dismissBar } from './tracker';

async function showTextMenu(
  event: MouseEvent,
  from: Element,
  source: SelectionSource | undefined,
): Promise<void> {
  if (isByMouse(event)) source?.selectWordAt?.({ x: event.clientX, y: event.clientY });
  const selected = source?.read();
  dismissBar();
  const word = selected?.text ?? '';
  const canCorrect =
    /^[\p{L}\p{M}'’]{2,40}$/u.test(word) &&
    ask({ id: 'selection.correct', argument: word }, from).availability === 'enabled';
  // Awaited and not loaded into the open menu, where they would push the other rows from under the pointer.
  const [spellings] = await Promise.all([canCorrect ? spellingsOf(word) : [], loadDetectors()]);
  if (source?.read() !== selected) return;
  const wasCut = selected ? insightsOf(selected).lookup.wasCut : false;
  openMenu({
    label: messages.menus.textActions,
    build: (context) => textMenu(context, { spellings, wasCut }),
    from,
    place: { box: new DOMRect(event.clientX + 2, event.clientY + 10, 0, 0), side: 'beside' },
    onClose: dismissBar,
  });
}

/** Gives all text its context menu, unless something in it has shown one of its own. */
export function listenForTextMenus(): void {
  window.addEventListener('contextmenu', (event) => {
    // With Shift, a browser shows its own menu.
    if (event.defaultPrevented || (event.shiftKey && isByMouse(event)) || !(event.target instanceof Element))
      return;
    const source = sourceOf(event.target);
    const from = source?.element ?? event.target.closest('input');
    if (isByTouch(event)) {
      // The bar is the menu of a long press, so the browser's own must not show as well.
      if (source?.read()) event.preventDefault();
    } else if (from) {
      event.preventDefault();
      void showTextMenu(event, from, source);
    }
  });
}
