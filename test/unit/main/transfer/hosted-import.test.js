import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { servedHost, SOON, uploadForImport } from '../../../support/importing.js';
import { enexNote, enexOf } from '../../../support/transfer-files.js';

async function summaryOf(host, importId) {
  const find = () =>
    host.eventsOf('import.finished').find(({ summary }) => summary.importId === importId)?.summary;
  await expect.poll(find, SOON).toBeDefined();
  return find();
}

const start = async (host, files) =>
  (await host.call('import.upload', { uploadId: await uploadForImport(host, files) })).importId;

test('an uploaded folder is imported with its paths, once, and can be undone', async () => {
  const host = await servedHost();
  const files = {
    'Vault/work/Plan.md': 'kestrel ![](../p.gif)',
    'Vault/p.gif': 'GIF',
    'Vault/x.bin': '',
    'loose.txt': 'Text',
  };
  const importId = await start(host, files);
  const summary = await summaryOf(host, importId);
  expect(summary).toMatchObject({
    imported: 2,
    unchanged: 0,
    skipped: [{ path: 'Vault/x.bin' }],
    warnings: [],
    isCancelled: false,
  });
  expect(await host.call('import.status')).toEqual({ running: [], last: summary });
  expect((await host.call('notes.search', { query: 'kestrel has:image' })).items).toMatchObject([
    { id: summary.noteIds[1], tags: ['work'], editedAt: 1e12 },
  ]);
  expect(await summaryOf(host, await start(host, files))).toMatchObject({ imported: 0, unchanged: 2 });
  expect(await host.call('import.undo', { importId })).toMatchObject({ removed: 2 });
  expect(readdirSync(join(host.data, 'transit'))).toEqual([]);
});

test('an import reports its progress, lets notes be saved meanwhile, and can be cancelled', async () => {
  const host = await servedHost();
  const notes = Array.from({ length: 20_000 }, (_, index) => enexNote(index, 'x'));
  const importId = await start(host, { 'a.enex': enexOf(notes.join('')) });
  await expect
    .poll(() => host.eventsOf('import.progress').at(-1).progress.imported, { ...SOON, interval: 5 })
    .toBeGreaterThan(0);
  await host.call('settings.update', { theme: 'dark' });
  await host.call('import.cancel', { importId });
  const { imported, isCancelled } = await summaryOf(host, importId);
  expect([isCancelled, imported < notes.length]).toEqual([true, true]);
  expect(host.eventsOf('import.progress').at(-1).progress.fraction).toBeGreaterThan(0);
  expect((await host.call('notes.list')).total).toBe(imported + 1);
});

test('a path that leaves the upload is refused, and an upload that never came is reported', async () => {
  const host = await servedHost();
  for (const path of ['../a.md', '/a.md', 'a/../../b.md', ''])
    await expect(uploadForImport(host, { [path]: 'x' })).rejects.toThrow('not the name of a file');
  const { importId } = await host.call('import.upload', { uploadId: 'none' });
  expect((await summaryOf(host, importId)).failure).toContain('did not arrive');
});
