import { importNotes, serve } from '../test/support/cli.js';
import { makeFolder, removeFolder } from '../test/support/files.js';
import { hosts, notebookIn } from './hosts.js';
import { p95 } from './report.js';
import { longestStall, timeToPaint } from './timing.js';

const words =
  'heron geese ran harbour lantern serendipity set orchard quietly thimble mice granite voyage kettle break meadow better anchor violet spoken'.split(
    ' ',
  );
const phrases = ['example.org/page', '18 × 12', '4 March 2031', '+44 20 7946 0958', 'fetchAll(1)'];
const ROUNDS = 3;
const hostileText = `${'a'.repeat(60)}!`;
const megabyte = Array.from({ length: 2_000 }, () => `${words.join(' ')} `.repeat(4).slice(0, 525)).join(
  '\n\n',
);

async function prepareNotebook(folder) {
  importNotes(notebookIn(folder), [
    `# Megabyte\n\n${megabyte}`,
    `# Words\n\n${[words.slice(0, 10), words.slice(10), phrases].map((line) => line.join(', ')).join('\n\n')}\n\n${hostileText}`,
  ]);
  const host = await serve(notebookIn(folder));
  // A backtracking engine would take years to refuse the hostile text.
  const hostile = {
    id: 'hostile',
    name: 'Hostile',
    template: 'https://example.org/{text}',
    pattern: '^(a+)+$',
  };
  await host.call('settings.update', { customActions: [hostile] });
  await host.stop();
}

/** Drags over some text, or only presses on it, and times the release. */
async function timeRelease(app, text, { selects }) {
  await app.page.evaluate(() => getSelection().collapseToEnd());
  const { start, end } = await app.locate(text);
  const { mouse } = app.page;
  await mouse.move(start.x, start.y);
  await mouse.down();
  if (selects) await mouse.move(end.x, end.y, { steps: 3 });
  // A hand rests for a moment before it lets go.
  await app.page.waitForTimeout(40 + 20 * Math.random());
  return timeToPaint(
    app.page,
    { event: 'pointerup', selector: selects ? ':not(.preparing) > .selection-bar' : 'body' },
    () => mouse.up(),
  );
}

async function timeDefinition(app) {
  await app.button('Define', app.bar).click({ trial: true });
  await app.page.mouse.down();
  await app.page.waitForTimeout(60 + 20 * Math.random());
  const time = await timeToPaint(app.page, { event: 'pointerup', selector: '.panel .entry' }, () =>
    app.page.mouse.up(),
  );
  await app.press('Escape');
  return time;
}

async function measureIn(app, runtime) {
  await app.open('Words');
  await app.note.click();
  await app.page.waitForTimeout(2_000);
  const [clicks, bars, definitions] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const text of [...words, ...phrases]) {
      bars.push(await timeRelease(app, text, { selects: true }));
      if (words.includes(text)) definitions.push(await timeDefinition(app));
    }
    for (const text of words) clicks.push(await timeRelease(app, text, { selects: false }));
  }
  const plain = await longestStall(app.page, () => timeRelease(app, 'heron', { selects: true }));
  const hostile = await longestStall(app.page, () => timeRelease(app, hostileText, { selects: true }));

  await app.open('Megabyte');
  await app.note.locator('h1').click();
  await app.page.waitForTimeout(1_000);
  const huge = await longestStall(app.page, async () => {
    await app.press('Mod+A');
    await app.page.waitForSelector('.selection-bar');
  });
  const bare = await timeBareSelectAll(app);

  return [
    { name: 'bar painted, p95', value: p95(bars), baseline: p95(clicks), target: 32 },
    { name: 'definition painted, p95', value: p95(definitions), baseline: p95(clicks), target: 50 },
    { name: 'first bar', value: bars[0], baseline: clicks[0] },
    { name: 'first definition', value: definitions[0], baseline: clicks[0] },
    { name: 'longest stall, hostile pattern', value: hostile, baseline: plain, target: 100 },
    { name: 'longest stall, 1 MB selected', value: huge, baseline: bare, target: 100 },
  ].map((row) => ({ ...row, name: `${runtime}: ${row.name}` }));
}

/** The same note as a bare editable element, in a frame whose keys the app does not hear. */
async function timeBareSelectAll(app) {
  await app.note.evaluate((element) => {
    const frame = document.createElement('iframe');
    Object.assign(frame.style, { width: '100%', height: '100%' });
    element.replaceWith(frame);
    const sheets = Array.from(document.querySelectorAll('link[rel=stylesheet]'), (link) => link.cloneNode());
    frame.contentDocument.head.append(...sheets);
    frame.contentDocument.body.appendChild(element.cloneNode(true)).focus();
  });
  await app.page.waitForTimeout(2_000);
  return longestStall(app.page, () => app.press('Mod+A'));
}

export async function measure() {
  const rows = [];
  for (const host of Object.values(hosts)) {
    const folder = makeFolder();
    try {
      await prepareNotebook(folder);
      rows.push(...(await host(folder, measureIn)));
    } finally {
      removeFolder(folder);
    }
  }
  return rows;
}
