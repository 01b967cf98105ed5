import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { bin, serve } from '../test/support/cli.js';
import { generateNotes, generateQueries, keystrokesOf, writeAsMarkdown } from './corpus.js';
import { hosts, notebookIn } from './hosts.js';
import { memoryOf, withGenerated } from './notebooks.js';
import { referenceRanking } from './reference-ranking.js';
import { p95 } from './report.js';
import { frameGaps, timed, timeToPaint } from './timing.js';

const LIMIT = 20;

const runNode = (...args) => promisify(execFile)(process.execPath, args.map(String));

async function otherEngine(name, count) {
  return JSON.parse((await runNode(join(import.meta.dirname, 'other-engines.js'), name, count)).stdout);
}

async function withHost(folder, work) {
  const host = await serve(notebookIn(folder));
  try {
    return await work(host);
  } finally {
    await host.stop();
  }
}

/** The p95 of a first page with snippets, over HTTP, and the host's largest size meanwhile. */
async function typeQueries(host, queries) {
  const times = [];
  const first = await timed(() => host.call('notes.search', { query: 'note' }));
  let memory = 0;
  for (const [index, query] of keystrokesOf(queries).entries()) {
    times.push(await timed(() => host.call('notes.search', { query, limit: LIMIT })));
    if (index % 10 === 0) memory = Math.max(memory, memoryOf(host.pid));
  }
  return { first, p95: p95(times), slowest: Math.max(...times), memory };
}

async function measureQuality(host, notes, queries, reference) {
  const titlesFor = async (query) =>
    (await host.call('notes.search', { query, limit: 10 })).items.map((hit) => hit.title);
  let [agreed, foundOld] = [0, 0];
  for (const query of queries) {
    const [found, wanted] = [await titlesFor(query), reference(query)];
    agreed += Number(found.toSorted().join('\n') === wanted.toSorted().join('\n'));
  }
  const oldest = notes.slice(0, 200);
  for (const { title } of oldest)
    foundOld += Number((await titlesFor(title))[0]?.toLowerCase() === title.toLowerCase());
  const share = { unit: '%', isMinimum: true };
  return [
    {
      name: 'top 10 the same as a full ranking',
      value: (100 * agreed) / queries.length,
      target: 95,
      ...share,
    },
    { name: 'oldest titles found first', value: (100 * foundOld) / oldest.length, target: 100, ...share },
  ];
}

/** The p95 of saving a keystroke, twenty times a second until `work` is done. */
async function timeSaves(host, work) {
  const [noteId, times] = [randomUUID(), []];
  await host.call('note.create', { noteId, doc: { type: 'doc', content: [{ type: 'paragraph' }] } });
  const step = { stepType: 'replace', from: 1, to: 1, slice: { content: [{ type: 'text', text: 'x' }] } };
  const state = { isDone: false };
  const working = work().finally(() => (state.isDone = true));
  for (let version = 0; !state.isDone; version++) {
    times.push(
      await timed(() => host.call('note.sync', { noteId, clientId: 'bench', version, steps: [step] })),
    );
    await pause(50);
  }
  await working;
  return p95(times);
}

async function measureContention(host, folder, queries) {
  const search = (query, turn) => host.call('notes.search', { query, limit: LIMIT, turn });
  const slowQueries = ['"of the" "in the" "to the"', '"of a" "in a" "to a"', '"and the" "by the" "on the"'];
  const [alone, behindStale] = [[], []];
  await search('note');
  for (const [round, query] of queries.entries()) {
    const turn = (number) => ({ asker: `round${round}`, number });
    const stale =
      round % 2 === 0 ? [] : slowQueries.map((slow, index) => search(`${slow} ${query[0]}`, turn(index)));
    // By now the first of them is under way.
    await pause(20);
    (stale.length > 0 ? behindStale : alone).push(await timed(() => search(query, turn(9))));
    await Promise.all(stale);
  }

  const files = writeAsMarkdown(join(folder, 'more'), generateNotes(3_000, 5));
  const idle = await timeSaves(host, () => pause(3_000));
  const whileRebuilding = [];
  const loads = {
    'a search': () => typeQueries(host, queries),
    'an import': () => runNode(bin, 'import', files, '--data', notebookIn(folder)),
    async 'a reindex'() {
      await host.call('search.rebuild');
      for (let isIndexing = true; isIndexing; await pause(5_000)) {
        isIndexing = Boolean((await search('the')).indexing);
        whileRebuilding.push(memoryOf(host.pid));
      }
    },
  };
  const rows = [
    { name: 'a query sent after three slow ones, p95', value: p95(behindStale), baseline: p95(alone) },
  ];
  for (const [name, load] of Object.entries(loads))
    rows.push({
      name: `saving during ${name}, p95`,
      value: await timeSaves(host, load),
      baseline: idle,
      target: 50,
    });
  return { rows, memory: Math.max(...whileRebuilding) };
}

async function measureWindow(app, runtime, queries) {
  await app.rows.first().waitFor();
  await pause(3_000);
  const paints = [];
  for (const query of queries.filter((typed) => /^[a-z ]+$/.test(typed)).slice(0, 30)) {
    await app.press('Mod+Shift+F', 'Backspace');
    for (const typed of keystrokesOf([query])) {
      await pause(60);
      const painted = { event: 'keydown', selector: `[data-query="${typed}"]` };
      paints.push(await timeToPaint(app.page, painted, () => app.type(typed.at(-1))));
    }
  }
  await app.press('Escape');
  await app.list.hover();
  const still = await frameGaps(app.page, () => pause(1_000));
  const scrolling = await frameGaps(app.page, async () => {
    for (let notch = 0; notch < 150; notch++) await app.page.mouse.wheel(0, notch % 50 === 49 ? 3e6 : 300);
  });
  return [
    { name: `${runtime}: keystroke to painted results, p95`, value: p95(paints), target: 50 },
    {
      name: `${runtime}: frame while scrolling, p95`,
      value: p95(scrolling),
      baseline: p95(still),
      target: 34,
    },
  ];
}

async function measureSmall() {
  const count = 10_000;
  const queries = generateQueries(generateNotes(count));
  const gloss = await withGenerated(count, (folder) =>
    withHost(folder, (host) => typeQueries(host, queries)),
  );
  const others = [];
  for (const name of ['fts5', 'fts5-prefix', 'minisearch', 'flexsearch'])
    others.push([name, await otherEngine(name, count)]);
  return others.flatMap(([name, other]) => {
    const memory = {
      name: `10,000 notes: memory, beside ${name}`,
      value: gloss.memory,
      baseline: other.megabytes,
      unit: 'MB',
    };
    const speed = { name: `10,000 notes: p95, beside ${name}`, value: gloss.p95, baseline: other.p95 };
    return name.startsWith('fts5') ? [speed] : [speed, memory];
  });
}

async function measureLarge(folder, count) {
  const notes = generateNotes(count);
  const queries = generateQueries(notes);
  const reference = referenceRanking(notes);
  const rows = await withHost(folder, async (host) => {
    const empty = memoryOf(host.pid);
    const gloss = await typeQueries(host, queries);
    const stock = (await otherEngine('fts5', count)).p95;
    return [
      { name: 'p95, beside fts5', value: gloss.p95, baseline: stock, target: stock / 25 },
      {
        name: 'p95, beside fts5-prefix',
        value: gloss.p95,
        baseline: (await otherEngine('fts5-prefix', count)).p95,
      },
      { name: 'slowest keystroke', value: gloss.slowest },
      { name: 'first search, which opens the index', value: gloss.first },
      {
        name: 'memory that searching adds to the host',
        value: gloss.memory - empty,
        baseline: empty,
        target: 150,
        unit: 'MB',
      },
      ...(await measureQuality(host, notes, queries, reference)),
    ];
  });
  for (const host of Object.values(hosts))
    rows.push(...(await host(folder, (app, runtime) => measureWindow(app, runtime, queries))));
  return withHost(folder, async (host) => {
    const empty = memoryOf(host.pid);
    const busy = await measureContention(host, folder, queries);
    const memory = {
      name: 'memory that a reindex adds to the host',
      value: busy.memory - empty,
      baseline: empty,
    };
    return [...rows, ...busy.rows, { ...memory, target: 150, unit: 'MB' }];
  });
}

export async function measure() {
  const small = await measureSmall();
  const large = await withGenerated(100_000, (folder) => measureLarge(folder, 100_000));
  return [...small, ...large.map((row) => ({ ...row, name: `100,000 notes: ${row.name}` }))];
}
