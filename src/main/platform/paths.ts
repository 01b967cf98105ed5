import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** A file of the build, by its path under `dist/`. Every bundle of the main process lies in `dist/main/`. */
export function bundledFile(path: string): string {
  return join(__dirname, '..', path);
}

function defaultDataFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32')
    return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Gloss', 'Notebook');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'Gloss', 'Notebook');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'gloss');
}

/** The notebook's folder: from `--data`, else `GLOSS_DATA`, else the platform's place for app data. */
export function dataFolder(fromOption: string | undefined): string {
  return resolve(fromOption || process.env.GLOSS_DATA || defaultDataFolder());
}
