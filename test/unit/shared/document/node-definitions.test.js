import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../../../scripts/commands.js';

test('a node that lacks a Markdown or an HTML form fails the type check', () => {
  const path = join(root, 'src/shared/document/nodes/trial.ts').replaceAll('\\', '/');
  const source = `
    import type { BlockDefinition } from './definition';
    const markdown = { tokens: {}, write: () => '' };
    const html: BlockDefinition['html'] = { read: null, write: () => ['hr'] };
    export const whole: BlockDefinition = { spec: {}, markdown, html };
    export const noMarkdown: BlockDefinition = { spec: {}, html };
    export const noHtml: BlockDefinition = { spec: {}, markdown };`;
  const options = { strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ messageText }) => /Property '(\w+)' is missing/.exec(messageText)?.[1])).toEqual([
    'markdown',
    'html',
  ]);
});
