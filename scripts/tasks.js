import { join } from 'node:path';
import { build, isBuildStale } from './build.js';
import { root, run, runTogether, StepFailure } from './commands.js';
import { ensureDebianPackages } from './system-packages.js';

const tool = (script, ...args) => [process.execPath, join('node_modules', script), ...args];
const linters = [
  tool('eslint/bin/eslint.js', '--max-warnings=0', '.'),
  tool('dependency-cruiser/bin/dependency-cruiser.mjs', 'src'),
  tool('prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.'),
];
const compiler = tool('typescript/bin/tsc');

/** The tests start Gloss hundreds of times, and this saves compiling it at each. */
function runTests([command, ...args]) {
  const NODE_COMPILE_CACHE = join(root, 'node_modules/.cache/compiled');
  run(command, args, { env: { ...process.env, NODE_COMPILE_CACHE } });
}

const playwright = (project, args) =>
  runTests(tool('playwright/cli.js', 'test', `--project=${project}`, ...args));

const desktopPackages = [
  'xvfb',
  'xauth',
  'openbox',
  'libgtk-3-0',
  'libnss3',
  'libasound2',
  'libgbm1',
  'xdotool',
  'poppler-utils',
  'desktop-file-utils',
  'fonts-noto-color-emoji',
  'fonts-wqy-microhei',
  'fonts-dejavu-core',
];

const tasks = {
  build: () => build(),
  async start(args) {
    if (isBuildStale()) await build();
    process.argv = [process.execPath, join(root, 'bin/gloss.js'), ...args];
    await import('../bin/gloss.js');
  },
  dev: async (args) => (await import('./dev.js')).develop(args),
  lint: () => runTogether(linters),
  typecheck: () => runTogether([compiler]),
  check: () => runTogether([...linters, compiler]),
  unit: (args) => runTests(tool('vitest/vitest.mjs', 'run', '--project=unit', ...args)),
  installs: (args) => runTests(tool('vitest/vitest.mjs', 'run', '--project=release', ...args)),
  async e2e(args) {
    (await import('./chromium.js')).ensureChromium({ isForTests: true });
    ensureDebianPackages(['poppler-utils']);
    playwright('e2e', args);
  },
  desktop(args) {
    ensureDebianPackages(desktopPackages);
    playwright('desktop', args);
  },
  packaged(args) {
    ensureDebianPackages(desktopPackages);
    playwright('packaged', args);
  },
  package: (args) => runTogether([tool('electron-builder/cli.js', '--publish=never', ...args)]),
  kill: (args) => run(process.execPath, ['scripts/kill-test.js', ...args]),
  async bench(args) {
    (await import('./chromium.js')).ensureChromium();
    ensureDebianPackages(desktopPackages);
    run(process.execPath, ['bench/run.js', ...args]);
  },
};

export async function runTasks(argv) {
  const firstOption = argv.findIndex((word) => !Object.hasOwn(tasks, word));
  const names = firstOption < 0 ? argv : argv.slice(0, firstOption);
  if (names.length === 0) throw new StepFailure(`Name a task: ${Object.keys(tasks).join(', ')}.`);
  for (const [index, name] of names.entries()) {
    if (names.length > 1) console.error(`\n▸ ${name}`);
    await tasks[name](index === names.length - 1 ? argv.slice(names.length) : []);
  }
}
