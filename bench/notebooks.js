import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { glossJson } from '../test/support/cli.js';
import { makeFolder, removeFolder } from '../test/support/files.js';
import { generateNotes, writeAsMarkdown } from './corpus.js';
import { notebookIn } from './hosts.js';

/** By then the day's backup has been made, and every warm-up is over. */
export const SETTLING_MS = 30_000;

const originals = makeFolder();
process.on('exit', () => removeFolder(originals));

/** Gives `work` a folder with a notebook of so many generated notes. Each size is imported once in a run. */
export async function withGenerated(count, work) {
  const original = join(process.env.GLOSS_BENCH_NOTEBOOKS ?? originals, String(count));
  const folder = makeFolder();
  try {
    if (!existsSync(original)) {
      console.log(`Importing ${count.toLocaleString('en')} notes…`);
      glossJson(['import', writeAsMarkdown(join(folder, 'files'), generateNotes(count)), '--data', original]);
    }
    cpSync(original, notebookIn(folder), { recursive: true });
    return await work(folder);
  } finally {
    removeFolder(folder);
  }
}

/** A process's resident memory, in megabytes. */
export const memoryOf = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1_024;
