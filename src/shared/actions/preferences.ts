import { messages } from '../messages';
import type { CustomAction, Settings } from '../settings/settings';
import { actionIds, actions, actionsIn } from './catalogue';
import { commandKey, type Command } from './chain';
import type { Shortcut } from './shortcut';

export type ActionPreferences = Pick<
  Settings,
  'actionOrder' | 'hiddenActions' | 'shortcuts' | 'customActions'
>;

/** An action that the user can reorder, hide or give a shortcut. */
export interface Arrangeable {
  key: string;
  command: Command;
  title: string;
  /** It applies only to one kind of text, so when it shows it is likely to be wanted. */
  isDetected: boolean;
}

function builtIn(id: Command['id']): Arrangeable {
  return {
    key: id,
    command: { id },
    title: messages.actions[id],
    isDetected: actions[id].group === 'detected',
  };
}

function custom({ id, name, pattern }: CustomAction): Arrangeable {
  const command: Command = { id: 'selection.custom', argument: id };
  return { key: commandKey(command), command, title: name, isDetected: pattern !== '' };
}

/**
 * Every selection action, in the user's order. An action that the user has not placed comes after the one that it
 * follows by default.
 */
export function selectionActions({ actionOrder, customActions }: ActionPreferences): Arrangeable[] {
  const own = customActions.map(custom);
  const usual = [
    ...own.filter((entry) => entry.isDetected),
    ...[...actionsIn('detected'), ...actionsIn('selection')].map(builtIn),
    ...own.filter((entry) => !entry.isDetected),
  ];
  const ordered = [...new Set(actionOrder)].flatMap((key) => usual.find((entry) => entry.key === key) ?? []);
  usual.forEach((entry, index) => {
    if (ordered.includes(entry)) return;
    const isLast = !entry.isDetected && entry.command.id === 'selection.custom';
    const neighbour = ordered.findIndex((placed) => placed === usual[index - 1]);
    ordered.splice(isLast ? ordered.length : neighbour + 1, 0, entry);
  });
  return ordered;
}

/** Everything that a key can be bound to. */
export function bindableActions({ customActions }: ActionPreferences): Arrangeable[] {
  return [...actionIds.filter((id) => !actions[id].needsArgument).map(builtIn), ...customActions.map(custom)];
}

export function shortcutFor(command: Command, { shortcuts }: ActionPreferences): Shortcut | undefined {
  const chosen = shortcuts[commandKey(command)];
  if (chosen !== undefined) return chosen ?? undefined;
  const usual = command.argument === undefined ? actions[command.id].shortcut : undefined;
  // A shortcut that the user assigned wins, even if a later version makes it another action's default.
  return Object.values(shortcuts).includes(usual ?? '') ? undefined : usual;
}

export function actionWithShortcut(
  shortcut: Shortcut,
  preferences: ActionPreferences,
): Arrangeable | undefined {
  return bindableActions(preferences).find(({ command }) => shortcutFor(command, preferences) === shortcut);
}
