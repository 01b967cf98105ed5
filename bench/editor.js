import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { build } from 'vite';
import { importNotes } from '../test/support/cli.js';
import { makeFolder, removeFolder, writeFiles } from '../test/support/files.js';
import { generateNotes } from './corpus.js';
import { hosts, notebookIn, openBeside } from './hosts.js';
import { p95, percentile } from './report.js';
import { timeToPaint } from './timing.js';

const TYPED = 'the quick brown fox jumps over the lazy dog and then it rests for a while in the sun '.repeat(
  2,
);
const OPENINGS = 5;

function linesOf(words) {
  const lines = generateNotes(500, 3).flatMap((note) =>
    note.body.split('\n').filter((line) => /^[A-Z]/.test(line)),
  );
  let count = 0;
  return lines.filter((line) => (count += line.split(' ').length) <= words);
}

/** With headings, lists, marks and code, as a real note has. */
const asMarkdown = (lines) =>
  lines
    .map((line, index) => {
      if (index % 100 === 50) return `\`\`\`js\nconst text = '${line}';\n\`\`\``;
      if (index % 20 === 0) return `## Part ${index}\n\n${line}`;
      return index % 20 === 5 ? `- ${line.replaceAll('. ', '.\n- ')}` : line.replace(/^\w+/, '**$&**');
    })
    .join('\n\n');

/** Types in the middle of the note, with a pause now and then so that what waits for one runs too. */
async function timeTyping(page) {
  const middle = page.locator('.ProseMirror > p').nth((await page.locator('.ProseMirror > p').count()) >> 1);
  await middle.scrollIntoViewIfNeeded();
  await pause(500);
  await middle.click();
  const times = [];
  for (const [index, letter] of [...TYPED].entries()) {
    await pause(index % 30 === 29 ? 300 : 40 + 20 * Math.random());
    times.push(await timeToPaint(page, { event: 'keydown' }, () => page.keyboard.type(letter)));
  }
  return p95(times);
}

async function measureStock(page, lines) {
  const openings = [];
  for (let round = 0; round < OPENINGS; round++) {
    await page.evaluate(
      (text) => addEventListener('keydown', () => window.showNote(text), { once: true }),
      lines,
    );
    openings.push(await timeToPaint(page, { event: 'keydown' }, () => page.keyboard.press('Shift')));
  }
  return { opening: percentile(openings, 0.5), typing: await timeTyping(page) };
}

/** Each is a note that this window has not had open. */
async function timeOpenings(app, words) {
  const times = [];
  for (let round = OPENINGS - 1; round >= 0; round--) {
    const title = `Note ${words} ${round}`;
    await app.row(title).scrollIntoViewIfNeeded();
    await pause(700);
    const shown = { event: 'pointerdown', selector: `.note a[href$="/${words}/${round}"]` };
    times.push(await timeToPaint(app.page, shown, () => app.row(title).click()));
  }
  return percentile(times, 0.5);
}

/** From each key to the notebook's word that the edit is committed. */
async function timeSaving(page) {
  await page.evaluate(() => {
    performance.clearResourceTimings();
    window.keyTimes = [];
    addEventListener('keydown', ({ timeStamp }) => window.keyTimes.push(timeStamp), true);
  });
  await timeTyping(page);
  await pause(500);
  return page.evaluate(() => {
    const saves = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('note.sync'));
    return Math.max(
      ...window.keyTimes.map((time) => saves.find((save) => save.startTime >= time).responseEnd - time),
    );
  });
}

const sizes = [
  { words: 1_000, opening: 50 },
  { words: 100_000, opening: 300 },
].map((size) => ({ ...size, lines: linesOf(size.words) }));

async function measureIn(app, runtime, stockPage) {
  await pause(4_000);
  const [ours, rows] = [[], []];
  for (const { words } of sizes)
    ours.push({ opening: await timeOpenings(app, words), typing: await timeTyping(app.page) });
  if (!app.electron)
    rows.push({
      name: 'key to disk in 100,000 words, slowest',
      value: await timeSaving(app.page),
      target: 250,
    });
  await app.newNote('');
  const page = await openBeside(app, stockPage);
  for (const [index, { words, lines, opening }] of sizes.entries()) {
    const [stock, size] = [await measureStock(page, lines), `${words.toLocaleString('en')} words`];
    rows.push(
      {
        name: `opening ${size}, median`,
        value: ours[index].opening,
        baseline: stock.opening,
        target: opening,
      },
      { name: `key to frame in ${size}, p95`, value: ours[index].typing, baseline: stock.typing, target: 20 },
    );
  }
  await page.close();
  return rows.map((row) => ({ ...row, name: `${runtime}: ${row.name}` }));
}

async function buildStockPage(folder) {
  const lib = {
    entry: join(import.meta.dirname, 'stock-editor.js'),
    formats: ['iife'],
    name: 'stock',
    fileName: () => 'stock.js',
  };
  await build({ configFile: false, logLevel: 'warn', build: { lib, outDir: folder, emptyOutDir: false } });
  writeFiles(folder, {
    'stock.html': '<!doctype html><meta charset="utf-8"><body><script src="stock.js"></script>',
  });
  return join(folder, 'stock.html');
}

export async function measure() {
  const rows = [];
  for (const host of Object.values(hosts)) {
    const folder = makeFolder();
    try {
      const notes = sizes
        .toReversed()
        .flatMap(({ words, lines }) =>
          Array.from(
            { length: OPENINGS },
            (_, round) =>
              `# [Note ${words} ${round}](https://example.org/${words}/${round})\n\n${asMarkdown(lines)}`,
          ),
        );
      importNotes(notebookIn(folder), [...notes, '# Blank']);
      const stockPage = await buildStockPage(folder);
      rows.push(...(await host(folder, (app, runtime) => measureIn(app, runtime, stockPage))));
    } finally {
      removeFolder(folder);
    }
  }
  return rows;
}
