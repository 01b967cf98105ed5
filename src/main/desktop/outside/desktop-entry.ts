import { fixedShortcuts } from '../../../shared/menu/app-shortcuts';
import { messages } from '../../../shared/messages';
import type { Translation } from '../../../shared/messages/en';
import { flagFor } from '../../cli/launch-request';
import { desktopExec, type Launcher } from './quoting';

/** The actions of a Linux launcher, by their ids. They are written at install time, so only the fixed ones can be there. */
export function desktopActions(
  { program, args }: Launcher,
  translations: Record<string, Translation>,
): Record<string, Record<string, string>> {
  return Object.fromEntries(
    fixedShortcuts().flatMap(({ command, title }) => {
      const flag = flagFor(command);
      const names = Object.entries(translations).map(
        ([language, { actions }]) => [`Name[${language}]`, actions[command.id]] as const,
      );
      return flag
        ? [
            [
              flag.slice(2),
              { Name: title, ...Object.fromEntries(names), Exec: desktopExec([program, ...args, flag]) },
            ],
          ]
        : [];
    }),
  );
}

export function autostartEntry({ program, args }: Launcher): string {
  const exec = desktopExec([program, ...args, '--hidden']);
  return `[Desktop Entry]\nType=Application\nName=${messages.appName}\nIcon=gloss\nExec=${exec}\n`;
}
