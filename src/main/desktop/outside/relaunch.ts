import { app } from 'electron';
import { dataFolder } from '../../platform/paths';
import type { Launcher } from './quoting';

/** How the system starts this same app on this same notebook. */
export function launcherFor(folder: string): Launcher {
  // An AppImage runs from a mount that is gone once it quits.
  // The variables may also be inherited from some other AppImage.
  const { APPIMAGE, APPDIR } = process.env;
  const program = APPIMAGE && APPDIR && process.execPath.startsWith(APPDIR) ? APPIMAGE : process.execPath;
  const isUsualFolder = !process.env.GLOSS_DATA && folder === dataFolder(undefined);
  return {
    program,
    args: [...(process.defaultApp ? [app.getAppPath()] : []), ...(isUsualFolder ? [] : [`--data=${folder}`])],
  };
}
