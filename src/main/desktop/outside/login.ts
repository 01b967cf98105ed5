import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { app } from 'electron';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { APP_ID } from '../system/identity';
import { platform } from '../system/platform';
import { autostartEntry } from './desktop-entry';
import { windowsArgument, type Launcher } from './quoting';

// Electron has no call for this on Linux.
const autostartPath = () => join(app.getPath('appData'), 'autostart', `${APP_ID}.desktop`);

/** macOS takes no arguments, and says instead whether it opened the app at login. */
const loginItem = ({ program, args }: Launcher) => ({
  path: program,
  args: [...args, '--hidden'].map(windowsArgument),
});

export function startsAtLogin(launcher: Launcher): boolean {
  return platform === 'linux'
    ? existsSync(autostartPath())
    : app.getLoginItemSettings(loginItem(launcher)).openAtLogin;
}

function setLoginItem(launcher: Launcher, isOn: boolean): void {
  app.setLoginItemSettings({ ...loginItem(launcher), openAtLogin: isOn });
  // Electron does not say when that fails, as it does while macOS waits for the user's approval.
  if (startsAtLogin(launcher) !== isOn) throw new GlossError('failed', messages.desktopSettings.loginRefused);
}

export async function setStartsAtLogin(launcher: Launcher, isOn: boolean): Promise<void> {
  if (platform !== 'linux') return setLoginItem(launcher, isOn);
  if (!isOn) return rm(autostartPath(), { force: true });
  await mkdir(dirname(autostartPath()), { recursive: true });
  await writeFile(autostartPath(), autostartEntry(launcher));
}

export const wasStartedAtLogin = () => platform === 'mac' && app.getLoginItemSettings().wasOpenedAtLogin;
