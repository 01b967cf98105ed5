import { fixedShortcuts } from '../../../shared/menu/app-shortcuts';
import { messages } from '../../../shared/messages';
import { flagFor } from '../../launch-request';
import { desktopExec, type Launcher } from './quoting';

/** The actions of a Linux launcher, by their ids. They are written at install time, so only the fixed ones can be there. */
export function desktopActions({ program, args }: Launcher): Record<string, Record<string, string>> {
  return Object.fromEntries(
    fixedShortcuts().flatMap(({ command, title }) => {
      const flag = flagFor(command);
      return flag ? [[flag.slice(2), { Name: title, Exec: desktopExec([program, ...args, flag]) }]] : [];
    }),
  );
}

export function autostartEntry({ program, args }: Launcher): string {
  const exec = desktopExec([program, ...args, '--hidden']);
  return `[Desktop Entry]\nType=Application\nName=${messages.appName}\nIcon=gloss\nExec=${exec}\n`;
}
