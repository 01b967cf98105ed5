import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { root } from '../../scripts/commands.js';
import { writeFiles } from '../support/files.js';
import { temporaryFolder } from '../support/unit.js';

const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function isRefused(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  return messages.some(({ ruleId }) => /^(?:no-restricted|gloss)/.test(ruleId));
}

test.each([
  ['shared/a.ts', "import '../main/paths';", true],
  ['shared/a.ts', "import '../renderer/host/host';", true],
  ['shared/a.ts', "import 'node:fs';", true],
  ['shared/a.ts', 'document.title = process.title;', true],
  ['renderer/a.ts', "import '../main/paths';", true],
  ['renderer/a.ts', "await import('../main/paths');", true],
  ['renderer/a.ts', "import 'electron';", true],
  ['main/a.ts', "import '../renderer/host/host';", true],
  ['main/cli/a.ts', "import 'electron';", true],
  ['main/desktop/a.ts', "import 'electron';", false],
  ['renderer/a.ts', "import '../shared/api';", false],
  ['renderer/a.ts', "import '../core/ports';", true],
  ['core/a.ts', "import 'node:zlib';", true],
  ['core/a.ts', "import 'better-sqlite3';", true],
  ['core/a.ts', 'export const title = () => document.title;', true],
  ['core/a.ts', 'export const later = () => setTimeout(later);', true],
  ['core/a.ts', "import '../shared/errors';", false],
  ['renderer/features/a.ts', "addEventListener('focus', print);", true],
  ['renderer/features/a.ts', "export const stop = onHostEvent('notice', print);", true],
  ['renderer/features/a.ts', "export const start = () => onHostEvent('notice', print);", false],
  ['renderer/app/main.tsx', "addEventListener('focus', print);", false],
])('in %s, is %s refused? %s', async (file, code, refused) => {
  expect(await isRefused(file, code)).toBe(refused);
});

test('circles, upward imports and imports between features are refused', () => {
  const imports = {
    'shared/a.ts': './b',
    'shared/b.ts': './a',
    'main/one/a.ts': '../two/a',
    'main/two/b.ts': '../one/b',
    'renderer/base/a.ts': '../notes/a',
    'renderer/features/find/a.ts': '../outline/a',
    'renderer/features/find/b.ts': '../editor/a',
  };
  const leaves = [
    'main/two/a',
    'main/one/b',
    'renderer/notes/a',
    'renderer/features/outline/a',
    'renderer/features/editor/a',
  ];
  const cwd = writeFiles(temporaryFolder(), {
    'tsconfig.json': '{}',
    ...Object.fromEntries(leaves.map((path) => [`src/${path}.ts`, ''])),
    ...Object.fromEntries(Object.entries(imports).map(([path, to]) => [`src/${path}`, `import '${to}';`])),
  });
  const cruiser = join(root, 'node_modules/dependency-cruiser/bin/dependency-cruiser.mjs');
  const args = [cruiser, 'src', '--config', join(root, '.dependency-cruiser.js'), '--output-type', 'json'];
  const { violations } = JSON.parse(
    spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).stdout,
  ).summary;
  expect(violations.map(({ rule, from }) => `${rule.name} ${from}`).sort()).toEqual([
    'features-meet-in-app src/renderer/features/find/a.ts',
    'layers-import-downwards src/renderer/base/a.ts',
    'no-circle-of-files src/shared/a.ts',
    'no-circle-of-folders src/main/one',
    'no-circle-of-folders src/main/two',
  ]);
});
