import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { build } from './build.js';
import { root } from './commands.js';

const SETTLE_MS = 100;

/**
 * Runs the app on a notebook of its own, and builds it again when a source changes. It runs the real build, so the
 * security policy holds while developing. A change to the renderer alone reloads the page; any other restarts the app.
 */
export async function develop(args) {
  const env = { GLOSS_DATA: join(root, '.dev-notebook'), ...process.env, GLOSS_DEV: '1' };
  let app;
  let needsRestart = true;
  let building = Promise.resolve();

  async function rebuild() {
    const restart = needsRestart;
    needsRestart = false;
    if (restart && app?.kill()) await once(app, 'exit');
    try {
      await build({ keepOldFiles: true });
    } catch (error) {
      needsRestart ||= restart;
      return console.error(error.message);
    }
    if (restart)
      app = spawn(process.execPath, [join(root, 'bin/gloss.js'), ...args], { stdio: 'inherit', env });
  }

  const timer = setTimeout(() => (building = building.then(rebuild)), SETTLE_MS);
  watch(join(root, 'src'), { recursive: true }, (_event, path) => {
    needsRestart ||= !path?.startsWith('renderer');
    timer.refresh();
  });
  await Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  if (app?.kill()) await once(app, 'exit');
  process.exit();
}
