#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { isNodeTooOld, rerunOnPackagedNode } from './packaged-node.js';

const cli = new URL('../dist/main/cli.cjs', import.meta.url);

if (!existsSync(cli)) {
  console.error('gloss: This checkout is not built yet. Run “npm run build” first.');
  process.exitCode = 1;
} else if (isNodeTooOld) {
  rerunOnPackagedNode();
} else {
  await import(cli);
}
