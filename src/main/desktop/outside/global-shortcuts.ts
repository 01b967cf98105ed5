import { globalShortcut } from 'electron';
import { actionIds, actions, type ActionId } from '../../../shared/actions/catalogue';
import type { Command } from '../../../shared/actions/chain';
import { shortcutFor, type ActionPreferences } from '../../../shared/actions/preferences';
import { accelerator } from '../system/native-template';
import { platform } from '../system/platform';

/** The keys that reach Gloss from any app. */
export class GlobalShortcuts {
  refused: ActionId[] = [];
  private registered = '';

  constructor(private readonly send: (command: Command) => void) {}

  follow(preferences: ActionPreferences): void {
    const wanted = actionIds.flatMap((id) => {
      const shortcut = actions[id].global && shortcutFor({ id }, preferences);
      return shortcut ? [{ id, keys: accelerator(shortcut, platform) }] : [];
    });
    if (JSON.stringify(wanted) === this.registered) return;
    this.registered = JSON.stringify(wanted);
    globalShortcut.unregisterAll();
    this.refused = wanted.flatMap(({ id, keys }) => (keys && this.register(keys, id) ? [] : [id]));
  }

  private register(keys: string, id: ActionId): boolean {
    try {
      return globalShortcut.register(keys, () => this.send({ id }));
    } catch (error) {
      // This is how Electron turns down a key that it has no name for.
      if (error instanceof TypeError) return false;
      throw error;
    }
  }
}
