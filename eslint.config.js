import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidden = {
  main: { regex: '(^|/)main/', message: 'Only src/main may import src/main.' },
  renderer: { regex: '(^|/)renderer/', message: 'Only src/renderer may import src/renderer.' },
  core: { regex: '(^|/)core/', message: 'Only a host may import src/core. A window makes calls.' },
  sqlite: { regex: '^better-sqlite3$', message: 'Only src/main may use it. The core has a port for SQLite.' },
  electron: { regex: '^electron($|/)', message: 'Only src/main/desktop may import Electron.' },
  node: { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only src/main may use Node.' },
};

const only = (ours, theirs) => Object.keys(ours).filter((name) => !(name in theirs));
const domGlobals = only(globals.browser, globals.node);
const nodeGlobals = only(globals.node, globals.browser);

/** The core reaches these through its ports, so that a platform or a test can supply them. */
const portGlobals = [
  'setTimeout',
  'setInterval',
  'performance',
  'crypto',
  'fetch',
  'navigator',
  'localStorage',
  'sessionStorage',
  'WebSocket',
];

/** The files that a process, a thread or a page starts in. */
const entries = ['src/**/{main,worker,preload}.{ts,tsx}'];

const listening = '/^(?:on[A-Z].*|addEventListener|subscribe|setTimeout|setInterval|call)$/';
const workOnImport = [
  'Program > :matches(ExpressionStatement, IfStatement, ForOfStatement, ForStatement, TryStatement)',
  `CallExpression:matches([callee.name=${listening}], [callee.property.name=${listening}]):not(:function *, PropertyDefinition *)`,
];

const noWorkOnImport = {
  create(context) {
    const message = 'Importing a module must do nothing. Export a function, and call it at start-up.';
    return Object.fromEntries(
      workOnImport.map((selector) => [selector, (node) => context.report({ node, message })]),
    );
  },
};

function layer(folder, imports, foreignGlobals) {
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    rules: {
      'no-restricted-imports': ['error', { patterns: imports }],
      'no-restricted-syntax': [
        'error',
        {
          selector: "MemberExpression[object.object.name='messages']:not(:function *, PropertyDefinition *)",
          message: 'Read a message when it is used. The language is not known yet while modules load.',
        },
        ...imports.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
          message,
        })),
      ],
      'no-restricted-globals': ['error', ...foreignGlobals],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  {
    // Tests hand functions to the browser, so they see both worlds.
    files: ['**/*.{js,cjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      // It cannot see that Electron's factories return instances.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-meaningless-void-operator': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['scripts/*.ts'], extends: [typescript.configs.strict] },
  { files: ['src/renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  layer('shared', Object.values(forbidden), [...domGlobals, ...nodeGlobals]),
  layer(
    'core',
    Object.values(forbidden).filter((rule) => rule !== forbidden.core),
    [...domGlobals, ...nodeGlobals, ...portGlobals],
  ),
  layer('renderer', [forbidden.main, forbidden.core, forbidden.electron, forbidden.node], nodeGlobals),
  layer('main', [forbidden.renderer, forbidden.electron], domGlobals),
  layer('main/desktop', [forbidden.renderer], domGlobals),
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: entries,
    plugins: { gloss: { rules: { 'no-work-on-import': noWorkOnImport } } },
    rules: { 'gloss/no-work-on-import': 'error' },
  },
);
