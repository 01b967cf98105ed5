import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isNodeTooOld, packagedNode } from '../bin/packaged-node.js';
import { npm, root } from './commands.js';

function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

function matchesLockFile() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/** Installs the locked dependencies, unless they are there already. */
export function ensureDependencies() {
  const quietly = ['--no-audit', '--no-fund', '--loglevel=error'];
  const isFresh = !matchesLockFile();
  if (isFresh) {
    console.error('Installing dependencies…');
    // Left to itself, npm would compile SQLite's addon, although it comes prebuilt.
    npm(['ci', '--include=dev', '--ignore-scripts', ...quietly], { stdio: ['ignore', 2, 2] });
  }
  if (!isNodeTooOld) return;
  if (!existsSync(packagedNode())) npm(['rebuild', 'node', ...quietly], { stdio: ['ignore', 'ignore', 2] });
  // npm leaves out the build tools' native parts where the running Node is too old for them.
  if (isFresh) {
    const args = ['install', '--include=dev', '--no-save', '--ignore-scripts', ...quietly];
    npm(args, { node: packagedNode(), stdio: ['ignore', 'ignore', 2] });
  }
}
