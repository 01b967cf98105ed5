import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { GlossError, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';

// The path is not among the settings, which a page can write. Nor would it fit a backup restored on another machine.

export const mirrorStateIn = (folder: string) => join(folder, 'mirror');
const recordIn = (folder: string) => join(mirrorStateIn(folder), 'folder.txt');

export function mirrorPath(folder: string): string | null {
  return (existsSync(recordIn(folder)) && readFileSync(recordIn(folder), 'utf8')) || null;
}

/** The folder is never made here: one that is missing may be on a disk that is not plugged in. */
export function checkMirrorFolder(path: string): void {
  if (!existsSync(path) || !statSync(path).isDirectory())
    throw new GlossError('not-found', messages.transfer.mirrorMissing(path));
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw new GlossError('failed', messages.transfer.mirrorFailed(path, messageOf(error)), { cause: error });
  }
}

/** Gives the path as it is recorded. */
export function setMirrorPath(folder: string, chosen: string): string {
  checkMirrorFolder(chosen);
  const path = realpathSync(chosen);
  const way = relative(realpathSync(folder), path);
  if (way.split(sep)[0] !== '..' && !isAbsolute(way))
    throw new GlossError('invalid-request', messages.transfer.mirrorInNotebook);
  mkdirSync(mirrorStateIn(folder), { recursive: true });
  writeFileSync(recordIn(folder), path);
  return path;
}

export function clearMirrorPath(folder: string): void {
  rmSync(recordIn(folder), { force: true });
}
