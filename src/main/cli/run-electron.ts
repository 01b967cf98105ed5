import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { bundledFile } from '../platform/paths';
import { isRoot } from './find-electron';

/** A signal that follows another so soon is the same one, passed on by npm or by `bin/gloss.js`. */
const ECHO_MS = 500;

/** Runs the desktop app to its end, and gives its exit status. */
export async function runElectron(binary: string, folder: string, request: string[]): Promise<number> {
  // Editors built on Electron set this in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // Chromium refuses to sandbox itself as root.
  const args = [bundledFile('..'), `--data=${folder}`, ...(isRoot ? ['--no-sandbox'] : []), ...request];
  // Electron saves and quits on a first signal, and dies on a second. So it hears Ctrl+C from here, and not the terminal too.
  const child = spawn(binary, args, { stdio: 'inherit', env, detached: process.platform !== 'win32' });
  let passedAt = -Infinity;
  const passOn = (signal: NodeJS.Signals) => {
    if (performance.now() - passedAt < ECHO_MS) return;
    passedAt = performance.now();
    child.kill(signal);
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, passOn);
  const [exitCode] = (await once(child, 'exit')) as [number | null];
  return exitCode ?? 1;
}
