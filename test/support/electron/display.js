import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** A screen of the tests' own, with a window manager, since without one no window gets the focus. */
export async function startDisplay() {
  if (process.platform !== 'linux') return () => undefined;
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  process.env.DISPLAY = `:${String(number).trim()}`;
  delete process.env.WAYLAND_DISPLAY;
  const manager = spawn('openbox', ['--sm-disable', '--startup', 'echo ready'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(manager.stdout, 'data');
  return () => [manager, server].forEach((child) => child.kill());
}
