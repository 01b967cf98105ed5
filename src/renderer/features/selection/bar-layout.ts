import { commandKey } from '../../../shared/actions/chain';
import { group } from '../../../shared/menu/elements';
import type { ActionItem } from '../../../shared/menu/model';
import { resolveMenu } from '../../../shared/menu/resolve';
import { selectionItem, shownSelectionActions } from '../../../shared/menu/selection-menu';
import { chainFrom } from '../../base/actions/responders';
import { menuContext, resolverFor } from '../../base/menus/menu-context';

const MOST_LEADING = 6;
/** How many of the actions that apply to any text are shown, alone and after detected ones. */
const GENERAL = { alone: 4, afterDetected: 3 };

export interface BarContents {
  leading: ActionItem[];
  clipboard: ActionItem[];
  textStyles: ActionItem[];
  blockStyles: ActionItem[];
}

/** What applies to the selection in a view, the most relevant first. */
export function barContents(from: Element): BarContents {
  const resolver = resolverFor([...chainFrom(from)], { onlyEnabled: true });
  const enabled = (items: ActionItem[]) => resolveMenu(items, resolver) as ActionItem[];
  const entries = shownSelectionActions(menuContext());
  const detected = new Set(entries.flatMap((entry) => (entry.isDetected ? [entry.key] : [])));
  const applicable = enabled(entries.map(selectionItem));
  const general = applicable.filter(({ command }) => !detected.has(commandKey(command)));
  const lastShown = general[(general.length < applicable.length ? GENERAL.afterDetected : GENERAL.alone) - 1];
  return {
    leading: applicable.slice(
      0,
      Math.min(MOST_LEADING, lastShown ? applicable.indexOf(lastShown) + 1 : Infinity),
    ),
    clipboard: enabled(group('clipboard')),
    textStyles: enabled(group('textStyle')),
    blockStyles: enabled(group('blockStyle')),
  };
}

/** Each way to draw the bar, from the widest to the narrowest. What one leaves out is under More. */
export function narrowings({
  leading,
  clipboard,
}: BarContents): Pick<BarContents, 'leading' | 'clipboard'>[] {
  const counts = leading.map((_, index) => leading.length - index);
  return [
    { leading, clipboard },
    ...counts.filter((count) => count >= 3).map((count) => ({ leading: leading.slice(0, count), clipboard })),
    ...counts
      .filter((count) => count <= 3)
      .map((count) => ({ leading: leading.slice(0, count), clipboard: [] })),
  ];
}
