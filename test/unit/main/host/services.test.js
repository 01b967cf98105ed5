import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../../../scripts/commands.js';
import { startServices } from '../../../../src/main/host/services';
import { writeFiles } from '../../../support/files.js';
import { SOON } from '../../../support/importing.js';
import { enexNote, enexOf, sample } from '../../../support/transfer-files.js';
import { temporaryFolder } from '../../../support/unit.js';

// The host's own calls have no route, so they are made here. Their workers are the built ones.
vi.mock('../../../../src/main/platform/paths', () => ({ bundledFile: (path) => join(root, 'dist', path) }));

function started() {
  const [events, workers] = [[], []];
  const watch = (worker) => workers.push(worker);
  process.on('worker', watch);
  const services = startServices(temporaryFolder(), (event) => events.push(event), fetch);
  onTestFinished(() => process.off('worker', watch) && services.close());
  const find = (wanted) => events.findLast(({ type }) => type === wanted);
  return { ...services, find, liveWorkers: () => workers.filter(({ threadId }) => threadId > 0).length };
}

test('the host imports paths and sets a mirror, and each worker ends once it is idle', async () => {
  const { calls, startImport, setMirror, find, liveWorkers } = started();
  await calls['search.refresh']({});
  const atRest = liveWorkers();
  const mirror = temporaryFolder();
  await expect(setMirror(join(mirror, 'none'))).rejects.toThrow('is not there');
  expect(await setMirror(mirror)).toMatchObject({ isSyncing: true });
  const { importId } = startImport([
    writeFiles(temporaryFolder(), { 'a.md': '![](r.png)', 'r.png': sample('receipt.png') }),
  ]);

  await expect.poll(() => find('attachment.read'), SOON).toBeDefined();
  expect(find('import.finished').summary).toMatchObject({ importId, imported: 1 });
  expect(liveWorkers()).toBeGreaterThan(atRest);
  await expect.poll(() => readdirSync(mirror), SOON).toEqual(['Welcome to Gloss.md', 'a.md', 'attachments']);
  await expect.poll(liveWorkers, SOON).toBe(atRest);
  expect([atRest, find('problem')]).toEqual([2, undefined]);
});

test('restoring a backup first ends an import', async () => {
  const { calls, startImport, find } = started();
  const notes = Array.from({ length: 20_000 }, (_, index) => enexNote(index, 'x')).join('');
  startImport([writeFiles(temporaryFolder(), { 'a.enex': enexOf(notes) })]);
  await expect
    .poll(() => find('import.progress').progress.imported, { ...SOON, interval: 5 })
    .toBeGreaterThan(0);
  await calls['backup.restore']({ name: null });
  expect(find('import.finished').summary.isCancelled).toBe(true);
  expect((await calls['library.overview']({})).counts.all).toBe(1);
});
