import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function isRefused(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  return messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted'));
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
])('in %s, is %s refused? %s', async (file, code, refused) => {
  expect(await isRefused(file, code)).toBe(refused);
});
