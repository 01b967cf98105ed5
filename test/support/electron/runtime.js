import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../scripts/commands.js';
import { startDisplay } from './display.js';
import { FALLBACK_VERSION, stageFallback } from './fallback-runtime.js';

/** Requiring the package downloads its binary if need be, and gives the path. */
function officialBinary() {
  const { status, stdout } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
  });
  return status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
}

function chooseRuntime(scratch, { entry = 'test/support/electron/entry.cjs', isOptimised }) {
  const official = officialBinary();
  if (official) return { executablePath: official, args: [join(root, entry)], isFallback: false };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Electron could not be downloaded. Check the network, or set ELECTRON_MIRROR.');
  }
  console.error(
    `Electron could not be downloaded, so this runs on the fallback, Electron ${FALLBACK_VERSION}.`,
  );
  return {
    executablePath: stageFallback(join(scratch, 'electron'), { entry, isOptimised }),
    args: [],
    isFallback: true,
  };
}

/** Readies an Electron for this process and its children. Returns a function that clears it away. */
export default function prepareRuntime(options) {
  const scratch = mkdtempSync(join(tmpdir(), 'gloss-electron-'));
  process.env.GLOSS_TEST_ELECTRON = JSON.stringify(chooseRuntime(scratch, options));
  return () => rmSync(scratch, { recursive: true, force: true });
}

/** The same for a benchmark, with a display. */
export async function prepareElectron(options) {
  const cleanUps = [prepareRuntime({ ...options, isOptimised: true }), await startDisplay()];
  return () => cleanUps.forEach((cleanUp) => cleanUp());
}
