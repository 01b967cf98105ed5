import { spawnSync } from 'node:child_process';
import { findOnPath, run, StepFailure } from './commands.js';

export const canInstallPackages = process.getuid?.() === 0 && findOnPath(['apt-get']) !== undefined;

// Debian 13 and Ubuntu 24.04 add this to the names of some libraries.
const renamed = (name) => `${name}t64`;

function isInstalled(name) {
  return (
    spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', name], { encoding: 'utf8' }).stdout ===
    'installed'
  );
}

function currentName(name) {
  return spawnSync('apt-cache', ['show', renamed(name)]).status === 0 ? renamed(name) : name;
}

/** Installs missing Debian packages as root, and otherwise names them in one command. Other systems are left alone. */
export function ensureDebianPackages(names) {
  if (!findOnPath(['dpkg-query']) || process.platform !== 'linux') return;
  const missing = names.filter((name) => !isInstalled(name) && !isInstalled(renamed(name)));
  if (missing.length === 0) return;
  if (!canInstallPackages) {
    const command = `sudo apt-get install ${missing.map(currentName).join(' ')}`;
    throw new StepFailure(`The tests need system packages. Install them with:\n  ${command}`);
  }
  console.error(`Installing ${missing.join(', ')}…`);
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 2],
  };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing.map(currentName)], options);
}
