import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../scripts/commands.js';
import { makeFolder, removeFolder, writeFiles } from './files.js';

export const bin = join(root, 'bin/gloss.js');

export function gloss(args, options = {}) {
  return spawnSync(process.execPath, [bin, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
}

export function glossJson(args) {
  const { status, stdout, stderr } = gloss([args[0], '--json', ...args.slice(1)]);
  if (status !== 0) throw new Error(`gloss ${args.join(' ')} failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** Adds Markdown texts to a notebook, the last as the newest. */
export function importNotes(data, texts) {
  // The welcome note must be older than these.
  if (!existsSync(join(data, 'notebook.sqlite'))) gloss(['search', 'x', '--data', data]);
  const files = texts.map((text, index) => [`${String(index).padStart(5, '0')}.md`, text]);
  const folder = writeFiles(makeFolder(), Object.fromEntries(files));
  try {
    return glossJson(['import', folder, '--data', data]);
  } finally {
    removeFolder(folder);
  }
}

/** Starts a command that serves the browser host, and waits for its address. */
export async function startServing(args, env = {}) {
  // Playwright forces colour, which Node warns of on stderr where the user has turned it off.
  const child = spawn(process.execPath, [bin, ...args], {
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof line !== 'string') throw new Error(`The host did not start: ${stderr}`);
  const url = new URL(/http:\S+/.exec(line)[0]);
  return {
    url,
    pid: child.pid,
    stderr: () => stderr,
    async call(name, params = {}) {
      const headers = { Authorization: `Bearer ${url.searchParams.get('token')}` };
      const response = await fetch(new URL(`/api/${name}`, url), {
        method: 'POST',
        headers,
        body: JSON.stringify(params),
      });
      const reply = await response.json();
      if (!reply.ok) throw new Error(reply.error.message);
      return reply.value;
    },
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

export const serve = (data, env) => startServing(['serve', '--data', data], env);
