import { useState } from 'react';
import { commandKey, type Command } from '../../../shared/actions/chain';
import { bindableActions } from '../../../shared/actions/preferences';
import { action } from '../../../shared/menu/elements';
import { menuBar } from '../../../shared/menu/menu-bar';
import type { ActionItem, MenuItem } from '../../../shared/menu/model';
import { controlsIn, resolveMenu } from '../../../shared/menu/resolve';
import { messages } from '../../../shared/messages';
import { fold } from '../../../shared/text/fold';
import { chainFrom, focusedElement, send } from '../../base/actions/responders';
import { showDialog } from '../../base/dialogs/dialogs';
import { FilterDialog } from '../../base/menus/FilterDialog';
import { menuContext, resolverFor } from '../../base/menus/menu-context';
import { menuRows } from '../../base/menus/menu-rows';

const text = messages.palette;

/** Everything that the chain takes just now: the menu bar's actions under their menus' names, then all others. */
function acceptedActions(from: Element): ActionItem[] {
  const context = { ...menuContext(), notebook: undefined };
  const others = bindableActions(context.settings).map(({ command, title }) =>
    action(command.id, { ...command, title }),
  );
  // With no notebook to call, the builder leaves out its async elements.
  const items = [...(menuBar(context) as MenuItem[]), ...others];
  const found = new Map<string, ActionItem>();
  for (const { item, path } of controlsIn(
    resolveMenu(items, resolverFor([...chainFrom(from)], { onlyEnabled: true })),
  )) {
    const key = commandKey(item.command);
    if (found.has(key) || key === 'app.commands') continue;
    found.set(key, { ...item, type: 'action', subtitle: path.join(' › ') });
  }
  return [...found.values()];
}

/** Titles that start with the text, then titles that hold its words, then those whose menu's name or other name helps. */
function matching(items: ActionItem[], typed: string): ActionItem[] {
  const words = fold(typed).split(/\s+/);
  const holdsAll = (name: string) => words.every((word) => fold(name).includes(word));
  const tiers = [
    items.filter(({ title }) => fold(title).startsWith(fold(typed.trim()))),
    items.filter(({ title }) => holdsAll(title)),
    items.filter(({ command, title, subtitle = '' }) =>
      holdsAll(`${subtitle} ${title} ${messages.otherNames[command.id] ?? ''}`),
    ),
  ];
  return [...new Set(tiers.flat())];
}

function Palette({ items, close }: { items: ActionItem[]; close: (command?: Command) => void }) {
  const [typed, setTyped] = useState('');
  return (
    <FilterDialog {...text} typed={typed} onType={setTyped}>
      {menuRows(matching(items, typed), close)}
    </FilterDialog>
  );
}

export async function showCommandPalette(): Promise<void> {
  const from = focusedElement();
  const items = acceptedActions(from);
  const command = await showDialog<Command>((close) => <Palette items={items} close={close} />, {
    floats: true,
  });
  if (command) send(command, from);
}
