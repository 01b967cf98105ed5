import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A step that failed for a reason which its message gives in full, so no stack is printed. */
export class StepFailure extends Error {}

export function run(command, args, options = {}) {
  const { error, status, signal } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error || status !== 0) {
    throw new StepFailure(
      `“${[command, ...args].join(' ')}” failed (${error?.message ?? signal ?? `exit ${status}`}).`,
    );
  }
}

/** Runs npm, and whatever it starts, on the given Node. */
export function npm(args, { node = process.execPath, env, ...options } = {}) {
  const withNode = { ...process.env, ...env, PATH: dirname(node) + delimiter + process.env.PATH };
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) run(node, [cli, ...args], { ...options, env: withNode });
  else run('npm', args, { ...options, env: withNode, shell: process.platform === 'win32' });
}

export function findOnPath(names) {
  const folders = process.env.PATH.split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export async function reportingFailure(work) {
  try {
    await work();
  } catch (error) {
    console.error(error instanceof StepFailure ? error.message : error);
    process.exitCode = 1;
  }
}
