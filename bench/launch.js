import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { commandLine, DesktopApp, pressOnDisplay } from '../test/support/desktop.js';
import { prepareElectron } from '../test/support/electron/runtime.js';
import { SETTLING_MS, withGenerated } from './notebooks.js';
import { familyCpuTime, familyMemory } from './processes.js';
import { p95, percentile } from './report.js';

const LAUNCHES = 9;
const SPELL_MS = 3_000;

/** With no debugger attached, since one slows the start and takes memory. */
async function withLaunched(folder, { isEmpty = false }, work) {
  const { executablePath, args } = commandLine(folder, []);
  const startedAt = Date.now();
  const child = spawn(executablePath, args, {
    env: { ...process.env, BENCH_EMPTY: isEmpty ? '1' : '' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  try {
    if (!String(line).startsWith('ready ')) throw new Error(`The app did not start: ${line}`);
    return await work({ pid: child.pid, launchTime: Number(line.slice('ready '.length)) - startedAt });
  } finally {
    child.kill();
    await exited;
  }
}

async function launchTimes(folders) {
  const subjects = [[folders[0], { isEmpty: true }], ...folders.map((folder) => [folder, {}])];
  const times = subjects.map(() => []);
  // In turn, so that a slow spell of the machine falls on all alike. The first round fills the caches.
  for (let round = 0; round <= LAUNCHES; round++)
    for (const [index, subject] of subjects.entries())
      times[index].push(await withLaunched(...subject, ({ launchTime }) => pause(300, launchTime)));
  return times.map((samples) => percentile(samples.slice(1), 0.5));
}

/** The median of five spells, since V8 tidies its heaps once or twice in the first minutes. */
async function cpuShare(pid) {
  const shares = [];
  while (shares.length < 5) {
    const before = familyCpuTime(pid);
    await pause(SPELL_MS);
    shares.push((100 * (familyCpuTime(pid) - before)) / SPELL_MS);
  }
  return percentile(shares, 0.5);
}

/** With the focus, and then minimised, which stops the caret. */
async function idleCost({ pid }) {
  await pause(SETTLING_MS);
  const [cpu, memory] = [await cpuShare(pid), familyMemory(pid)];
  execFileSync('xdotool', ['getactivewindow', 'windowminimize']);
  await pause(2_000);
  return { cpu, memory, cpuUnfocused: await cpuShare(pid) };
}

/** From starting the program that presses the key to the end of the first frame in which Quick Note has the focus. */
async function quickNoteTimes(folder) {
  const app = await DesktopApp.launch(folder);
  try {
    const quick = await app.window('quick');
    await quick.note.waitFor({ state: 'attached' });
    const cdp = await quick.page.context().newCDPSession(quick.page);
    // Playwright would otherwise have every page believe that it has the focus.
    await cdp.send('Emulation.setFocusEmulationEnabled', { enabled: false });
    const times = [];
    for (let round = 0; round < 20; round++) {
      await pause(500);
      await quick.inWindow((window) => {
        globalThis.shown = new Promise((resolve) =>
          window.once('focus', () =>
            resolve(
              window.webContents.executeJavaScript(
                'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(Date.now()))))',
              ),
            ),
          ),
        );
      });
      const pressedAt = Date.now();
      const pressing = spawn('xdotool', ['key', '--delay', '0', 'super+alt+n']);
      await once(pressing, 'exit');
      times.push((await app.electron.evaluate(() => globalThis.shown)) - pressedAt);
      await quick.type('x');
      pressOnDisplay('Escape');
    }
    return times;
  } finally {
    await app.quit();
  }
}

async function withRuntime(options, work) {
  const clearAway = await prepareElectron(options);
  try {
    return await work();
  } finally {
    clearAway();
  }
}

async function measureOn(few, many) {
  const rows = await withRuntime({ entry: 'bench/launch-entry.cjs' }, async () => {
    const [empty, ...launches] = await launchTimes([few, many]);
    const emptyIdle = await withLaunched(few, { isEmpty: true }, idleCost);
    const measured = [];
    for (const [index, [folder, size]] of [
      [few, '10'],
      [many, '100,000'],
    ].entries()) {
      const { cpu, cpuUnfocused, memory } = await withLaunched(folder, {}, idleCost);
      measured.push(
        {
          name: `Launch to typing, ${size} notes, median`,
          value: launches[index],
          baseline: empty,
          target: 1.5 * empty,
        },
        {
          name: `Idle memory, ${size} notes`,
          value: memory,
          baseline: emptyIdle.memory,
          target: 1.6 * emptyIdle.memory,
          unit: 'MB',
        },
        {
          name: `Idle CPU, minimised, ${size} notes`,
          value: cpuUnfocused,
          baseline: emptyIdle.cpuUnfocused,
          target: emptyIdle.cpuUnfocused + 0.1,
          unit: '%',
        },
        {
          name: `Idle CPU, with a caret, ${size} notes`,
          value: cpu,
          baseline: emptyIdle.cpu,
          target: emptyIdle.cpu + 0.1,
          unit: '%',
        },
      );
    }
    return measured;
  });
  const quick = await withRuntime({}, () => quickNoteTimes(many));
  return [...rows, { name: 'Quick Note, from its key, p95 of 20', value: p95(quick), target: 100 }];
}

export const measure = () =>
  withGenerated(10, (few) => withGenerated(100_000, (many) => measureOn(few, many)));
