import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { systemCodeOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { bundledFile } from '../platform/paths';
import { printError } from '../platform/terminal';

/** Why the desktop app cannot start here, and what would mend that. */
export interface Obstacle {
  reason: string;
  remedy?: string;
}

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
const SETUID = 0o4000;

export const isRoot = process.getuid?.() === 0;

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function installedBinary(packageFolder: string): string | undefined {
  const pathFile = join(packageFolder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(packageFolder, 'dist'), name);
  return existsSync(binary) ? binary : undefined;
}

function obtainBinary(): string | Obstacle {
  let packageFolder;
  try {
    packageFolder = dirname(createRequire(bundledFile('main/')).resolve('electron/package.json'));
  } catch (error) {
    if (systemCodeOf(error) === 'MODULE_NOT_FOUND') return { reason: messages.launcher.notInstalled };
    throw error;
  }
  const installed = installedBinary(packageFolder);
  if (installed) return installed;

  if (process.stderr.isTTY) printError(messages.launcher.downloading);
  const download = spawnSync(process.execPath, [join(packageFolder, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const cause = download.error?.message ?? download.stderr.split('\n')[0]?.replace(/^\w*Error: /, '') ?? '';
  return installedBinary(packageFolder) ?? { reason: messages.launcher.noBinary(cause) };
}

/** Chromium's sandbox needs a setuid helper or user namespaces, and aborts before any of our code runs without. */
function sandboxObstacle(binary: string): Obstacle | undefined {
  const helper = join(dirname(binary), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (stats?.uid === 0 && stats.mode & SETUID) return undefined;
  // Mapping the user is the step that AppArmor denies on Ubuntu 24.04.
  const probe = spawnSync('unshare', ['--user', '--map-root-user', 'true']);
  const cannotTell = probe.error !== undefined;
  if (cannotTell || probe.status === 0) return undefined;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return { reason: messages.launcher.sandboxBlocked, remedy: messages.launcher.sandboxRemedy(quoted) };
}

function libraryObstacle(binary: string): Obstacle | undefined {
  const { stdout } = spawnSync('ldd', [binary], { encoding: 'utf8' }) as { stdout: string | null };
  const missing = new Set(stdout?.match(/\S+(?= => not found)/g));
  return missing.size > 0 ? { reason: messages.launcher.missingLibraries([...missing]) } : undefined;
}

/** Electron's binary, downloaded if need be, or what stands in its way. */
export function findElectron(): string | Obstacle {
  if (!hasDisplay()) return { reason: messages.launcher.noDisplay };
  const binary = obtainBinary();
  if (typeof binary !== 'string' || process.platform !== 'linux') return binary;
  return libraryObstacle(binary) ?? (isRoot ? undefined : sandboxObstacle(binary)) ?? binary;
}
