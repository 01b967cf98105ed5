import { readdirSync, readFileSync } from 'node:fs';

// These read /proc, so they work on Linux alone.

function family(pid) {
  const tasks = readdirSync(`/proc/${pid}/task`);
  const children = tasks.flatMap((task) =>
    readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
  );
  return [pid, ...children.flatMap(family)];
}

const sumOver = (pid, read) => family(pid).reduce((sum, member) => sum + read(member), 0);

/** The megabytes of a process and all that it has started, with each shared page counted once. */
export const familyMemory = (pid) =>
  sumOver(
    pid,
    (member) => Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${member}/smaps_rollup`, 'utf8'))[1]) / 1_024,
  );

/** The milliseconds of processor time that their threads have used. */
export const familyCpuTime = (pid) =>
  sumOver(pid, (member) =>
    readdirSync(`/proc/${member}/task`).reduce(
      (sum, task) => sum + parseInt(readFileSync(`/proc/${member}/task/${task}/schedstat`, 'utf8')) / 1e6,
      0,
    ),
  );
