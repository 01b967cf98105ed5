import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { bin, glossJson } from '../test/support/cli.js';
import { makeFolder, removeFolder } from '../test/support/files.js';
import { generateNotes, writeAsMarkdown } from './corpus.js';
import { hosts } from './hosts.js';
import { p95 } from './report.js';
import { frameGaps } from './timing.js';
import { writeEnex } from './transfer-files.js';

const NOTES = 10_000;
const reportsPeak =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** A process's time from start to exit, and the most memory that it ever had resident. */
async function runNode(...args) {
  const start = performance.now();
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', reportsPeak, ...args], {
    maxBuffer: 2 ** 28,
  });
  return {
    stdout,
    seconds: (performance.now() - start) / 1_000,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1_024,
  };
}

function check(what, found, expected) {
  if (found !== expected) throw new Error(`${what}: expected ${expected}, and found ${found}.`);
}

async function inFolder(work) {
  const folder = makeFolder();
  try {
    return await work(folder);
  } finally {
    removeFolder(folder);
  }
}

/** `gloss import` ends only once the index is complete. */
async function importAt(folder, path, count) {
  const run = await runNode(bin, 'import', path, '--json', '--data', join(folder, 'data'));
  check('Notes imported', JSON.parse(run.stdout).imported, count);
  return run;
}

const importMarkdown = (count) =>
  inFolder(async (folder) => {
    console.log(`Importing ${count.toLocaleString('en')} notes…`);
    const notes = generateNotes(count);
    const files = writeAsMarkdown(join(folder, 'files'), notes);
    const gloss = await importAt(folder, files, count);
    const { title } = notes.at(-1);
    const { results } = glossJson(['search', '--data', join(folder, 'data'), '--', `"${title}"`]);
    check(
      'The last note is found',
      results.some((hit) => hit.title === title.trim()),
      true,
    );
    return {
      gloss,
      baseline: await runNode(
        join(import.meta.dirname, 'transfer-baseline.js'),
        files,
        join(folder, 'stock.sqlite'),
      ),
    };
  });

const importEnex = () =>
  inFolder(async (folder) => {
    console.log('Importing 500 MB from Evernote…');
    const path = join(folder, 'large.enex');
    const gloss = await importAt(folder, path, writeEnex(path, 500));
    const onlyReading = 'require("fs").createReadStream(process.argv[1]).resume()';
    return { gloss, baseline: await runNode('-e', onlyReading, path) };
  });

/** Saves a key and searches, twenty times a second, while a window is watched, until `isDone`. */
async function useWindow(page, call, isDone) {
  const noteId = randomUUID();
  await call('note.create', { noteId, doc: { type: 'doc', content: [{ type: 'paragraph' }] } });
  const times = { saves: [], searches: [] };
  const time = async (list, name, params) => {
    const start = performance.now();
    await call(name, params);
    list.push(performance.now() - start);
  };
  const step = { stepType: 'replace', from: 1, to: 1, slice: { content: [{ type: 'text', text: 'a' }] } };
  const frames = await frameGaps(page, async () => {
    for (let version = 0; !(await isDone(version)); version++) {
      await time(times.saves, 'note.sync', { noteId, clientId: 'bench', version, steps: [step] });
      if (version % 10 === 0) await time(times.searches, 'notes.search', { query: 'used in', limit: 20 });
      await pause(50);
    }
  });
  return { frames: p95(frames), saves: p95(times.saves), searches: p95(times.searches) };
}

const importInWindow = () =>
  inFolder((folder) =>
    hosts.chromium(folder, async ({ page, note }) => {
      const address = new URL(page.url());
      const token = address.searchParams.get('token');
      async function call(name, params = {}) {
        const request = {
          method: 'POST',
          headers: { Authorization: `Bearer ${token}` },
          body: JSON.stringify(params),
        };
        const reply = await (await fetch(new URL(`/api/${name}`, address), request)).json();
        if (!reply.ok) throw new Error(reply.error.message);
        return reply.value;
      }
      await note.waitFor();
      const [files, uploadId] = [writeAsMarkdown(join(folder, 'files'), generateNotes(NOTES)), randomUUID()];
      const parts = readdirSync(files).map((name) => ({
        path: `files/${name}`,
        data: readFileSync(join(files, name), 'base64'),
      }));
      while (parts.length > 0) await call('import.append', { uploadId, files: parts.splice(0, 500) });

      const start = performance.now();
      await call('import.upload', { uploadId });
      const busy = await useWindow(page, call, async (turn) => {
        const last = turn % 10 === 0 && (await call('import.status')).last;
        if (last) check('Notes imported', last.imported, NOTES);
        return last && !(await call('notes.search', { query: 'a', limit: 1 })).indexing;
      });
      const seconds = (performance.now() - start) / 1_000;
      return { busy, seconds, idle: await useWindow(page, call, (turn) => turn === 100) };
    }),
  );

export async function measure() {
  const [small, large, enex] = [
    await importMarkdown(NOTES),
    await importMarkdown(10 * NOTES),
    await importEnex(),
  ];
  const { busy, idle, seconds } = await importInWindow();
  const row = (name, { gloss, baseline }, field, target) => ({
    name,
    value: gloss[field],
    baseline: baseline[field],
    target,
    unit: field === 'seconds' ? 's' : 'MB',
  });
  const growth = (who) => large[who].seconds / small[who].seconds;
  const during = (name, field, target) => ({
    name: `${name} during an import, p95`,
    value: busy[field],
    baseline: idle[field],
    target,
  });
  return [
    row('10,000 notes imported and searchable', small, 'seconds', 15),
    row('100,000 notes imported and searchable', large, 'seconds'),
    {
      name: 'Ten times the notes take',
      value: growth('gloss'),
      baseline: growth('baseline'),
      target: 12,
      unit: 'times',
    },
    row('Peak memory, 10,000 notes', small, 'megabytes', 400),
    row('Peak memory, 100,000 notes', large, 'megabytes', 400),
    row('500 MB of ENEX imported', enex, 'seconds'),
    row('Peak memory, 500 MB of ENEX', enex, 'megabytes', 400),
    { name: '10,000 notes in a window in use, until searchable', value: seconds, unit: 's' },
    during('Frame', 'frames', 34),
    during('Saving a key', 'saves', 50),
    during('A search', 'searches'),
  ];
}
