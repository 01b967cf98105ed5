import { app, Menu } from 'electron';
import type { Command } from '../../../shared/actions/chain';
import {
  appShortcuts,
  NOTES_IN_SHORTCUTS,
  trayMenu,
  type ShortcutNotes,
} from '../../../shared/menu/app-shortcuts';
import type { Services } from '../../host/services';
import { nativeTemplate } from '../system/native-template';
import { platform } from '../system/platform';
import type { Profile } from '../system/profile';
import { showJumpList } from './jump-list';
import type { Launcher } from './quoting';
import { removeTray, showTray } from './tray';

async function readNotes({ calls }: Services): Promise<ShortcutNotes> {
  const [{ items }, recent] = await Promise.all([
    calls['notes.list']({ scope: { kind: 'pinned' }, sort: 'edited', offset: 0, limit: NOTES_IN_SHORTCUTS }),
    calls['notes.titled']({ text: '', exact: false, limit: 2 * NOTES_IN_SHORTCUTS }),
  ]);
  return { pinned: items, recent };
}

/** Keeps the tray, the dock and the jump list in step with the notebook. */
export class AppShortcuts {
  jumpListProblem: string | undefined;
  private notes: ShortcutNotes = { pinned: [], recent: [] };
  private wantsTray = false;
  private shown = '';
  private isReading = false;
  private isOutdated = false;

  constructor(
    private readonly services: Services,
    private readonly profile: Profile,
    private readonly launcher: Launcher,
    private readonly send: (command: Command) => void,
  ) {}

  setTray(isWanted: boolean): void {
    this.wantsTray = isWanted;
    this.show();
  }

  /** However fast the notebook changes, one reading runs at a time, and the last sees the last change. */
  async refresh(): Promise<void> {
    this.isOutdated = true;
    if (this.isReading) return;
    this.isReading = true;
    try {
      while (this.isOutdated) {
        this.isOutdated = false;
        this.notes = await readNotes(this.services);
        this.show();
      }
    } finally {
      this.isReading = false;
    }
  }

  /** Replacing a menu closes it under the pointer, so that is done only if it would differ. */
  show(): void {
    const { notes, wantsTray, send } = this;
    const items = appShortcuts(notes);
    const look = JSON.stringify([wantsTray, items]);
    if (look === this.shown) return;
    this.shown = look;
    if (wantsTray) showTray(trayMenu(notes), send);
    else removeTray();
    app.dock?.setMenu(Menu.buildFromTemplate(nativeTemplate(items, { platform, send })));
    if (platform !== 'windows') return;
    const { removed, problem } = showJumpList(app, items, this.launcher, this.profile.state.removedJumps);
    this.jumpListProblem = problem;
    this.profile.update({ removedJumps: removed });
  }
}
