import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/commands.js';
import { makeFolder, removeFolder } from '../support/files.js';

const TIMEOUT_MS = 400_000;
const scratch = makeFolder();
const source = join(scratch, 'source');
let oldNode;

async function run(cwd, [command, ...args], node = process.execPath) {
  // Without what npm tells its own scripts, as in a user's terminal.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(?:registry|cafile|cache))/.test(name),
  );
  const env = { ...Object.fromEntries(own), PATH: dirname(node) + delimiter + process.env.PATH, DISPLAY: '' };
  return (await promisify(execFile)(command, args, { cwd, env, shell: process.platform === 'win32' })).stdout;
}

async function installInto(name, spec, node) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', spec], node);
  return folder;
}

async function expectWorking(folder, node) {
  const gloss = async (...args) =>
    JSON.parse(
      await run(
        folder,
        [join(folder, 'node_modules/.bin/gloss'), ...args, '--json', '--data', 'notes'],
        node,
      ),
    );
  writeFileSync(join(folder, 'Heron.md'), 'It wades.');
  expect(await gloss('import', 'Heron.md')).toMatchObject({ imported: 1 });
  expect((await gloss('search', 'wades')).results).toMatchObject([{ title: 'Heron' }]);
  expect((await gloss('define', 'geese')).entries[0].headword).toBe('goose');
  expect(readdirSync(join(folder, 'node_modules'))).toContain('electron');
  expect(readdirSync(join(folder, 'node_modules/gloss/dist/renderer'))).toContain('index.html');
}

// A copy, so that what is not committed yet is tested too, and so that building disturbs no other test.
beforeAll(async () => {
  const files = await run(root, ['git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z']);
  const gone = await run(root, ['git', 'ls-files', '--deleted', '-z']);
  for (const path of files.split('\0').filter((name) => !gone.split('\0').includes(name)))
    cpSync(join(root, path), join(source, path));
  await run(source, ['git', 'init', '--quiet']);
  await run(source, ['git', 'add', '.']);
  await run(source, [
    'git',
    '-c',
    'user.name=Gloss',
    '-c',
    'user.email=gloss@example.org',
    'commit',
    '--quiet',
    '--message=Copy',
  ]);
  oldNode = join(await installInto('node-20', 'node@20'), 'node_modules/node/bin/node');
  expect(await run(scratch, ['node', '--version'], oldNode)).toMatch(/^v20\./);
}, TIMEOUT_MS);
afterAll(() => removeFolder(scratch), TIMEOUT_MS);

// Side by side, since each spends much of its time waiting for the registry.
test.concurrent(
  'a git URL installs on Node 20, and gives a working gloss',
  { timeout: TIMEOUT_MS },
  async () => {
    await expectWorking(await installInto('from-git', `git+${pathToFileURL(source)}`, oldNode), oldNode);
  },
);

test.concurrent(
  'the tarball of a fresh clone installs, and works on this Node and on Node 20',
  { timeout: TIMEOUT_MS },
  async () => {
    await run(source, ['npm', 'pack', `--pack-destination=${scratch}`]);
    const tarball = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
    await expectWorking(await installInto('from-tarball', tarball));
    await expectWorking(await installInto('from-tarball-20', tarball, oldNode), oldNode);
  },
);
