import { createReadStream } from 'node:fs';
import { storeAttachment } from '../../core/notebook/attachments';
import type { UpkeepCalls } from '../../core/notebook/calls';
import type { CallOf, CallParams, Handlers } from '../../shared/api/calls';
import type { HostEvent } from '../../shared/api/events';
import { scheduleBackups } from '../backups/daily-backup';
import { startExtraction } from '../extract/client';
import type { Fetch } from '../lookup/web-search';
import { attachmentFiles } from '../platform/attachment-files';
import { appendFilesToUpload, appendToUpload, withUpload } from '../platform/uploads';
import { startSearch } from '../search/client';
import type { ExportRequest, ExportWorker } from '../transfer/export/worker';
import { startImports } from '../transfer/import/client';
import { startMirror } from '../transfer/mirror/client';
import { WorkerClient } from '../workers/client';
import { reloadWindowsOnBuild } from './dev-reload';
import { storeRemoteImage } from './remote-images';

const IDLE_MS = 5_000;

/** The part of the API that both hosts serve alike. */
export function startServices(folder: string, emit: (event: HostEvent) => void, fetch: Fetch) {
  let isClosing = false;
  function emitAndFollow(event: HostEvent): void {
    if (!isClosing && ['library.changed', 'notebook.stale'].includes(event.type)) {
      search.refreshSoon();
      for (const { chore } of background) chore.wake();
    }
    emit(event);
  }
  const notebook = new WorkerClient<UpkeepCalls & Handlers<CallOf<'notebook'>>>(
    'notebook',
    folder,
    emitAndFollow,
  );
  const readSettings = () => notebook.ask('settings.read', {});
  const search = startSearch(folder, emit, readSettings);
  const lookup = new WorkerClient('lookup', folder, emit);
  const backups = new WorkerClient<Handlers<CallOf<'backups'>>>('backups', folder, emit, { idleMs: IDLE_MS });
  const exporter = new WorkerClient<ExportWorker>('export', folder, emit, { idleMs: IDLE_MS });
  const exportFiles = async (request: ExportRequest) => {
    await notebook.ask('compact');
    return exporter.ask('write', request);
  };
  const extraction = startExtraction(folder, emitAndFollow, notebook);
  const mirror = startMirror(folder, emit, readSettings);
  const background = [extraction, mirror];
  const holdBackground = () => {
    const releases = background.map(({ chore }) => chore.hold());
    return () => releases.forEach((release) => release());
  };
  const imports = startImports(
    folder,
    (event) => {
      // An import leaves no lull to wait for, so the index is built alongside it.
      if (!isClosing && event.type === 'library.changed') void search.refresh();
      emit(event);
    },
    holdBackground,
  );
  const stopJobs = () => Promise.allSettled([imports, ...background].map((jobs) => jobs.stop()));
  const stopBackups = scheduleBackups(
    folder,
    // A notebook that will not open has been reported already.
    () =>
      readSettings().then(
        () => backups.ask('backup.make', { onlyIfDue: true }),
        () => undefined,
      ),
    emit,
  );
  reloadWindowsOnBuild(emit);

  let restoring: Promise<string> | undefined;
  async function restore(params: CallParams<'backup.restore'>): Promise<string> {
    const release = holdBackground();
    await stopJobs();
    // The last connection to close merges the notebook's log, which one that only reads cannot do.
    const aside = await search
      .whileClosed(() =>
        notebook.whileClosed(() => exporter.whileClosed(() => backups.ask('backup.restore', params))),
      )
      .finally(release);
    emit({ type: 'notebook.restored' });
    emit({ type: 'notebook.stale' });
    return aside;
  }

  const calls = {
    ...notebook.handlersFor('notebook'),
    ...search.calls,
    ...lookup.handlersFor('lookup'),
    ...backups.handlersFor('backups'),
    ...imports.calls,
    ...mirror.calls,
    ...extraction.calls,
    // A second request joins the first, which would otherwise be set aside while it is in use.
    'backup.restore': (params) => (restoring ??= restore(params).finally(() => (restoring = undefined))),
    'upload.append': (params) => appendToUpload(folder, params),
    'import.append': (params) => appendFilesToUpload(folder, params),
    'attachment.add': ({ uploadId, name }) =>
      withUpload(folder, uploadId, ([path = '']) =>
        storeAttachment(attachmentFiles(folder), name, createReadStream(path)),
      ),
    'attachment.fetch': ({ url }) => storeRemoteImage(folder, url, fetch),
    // The destination comes from the settings and never from the page, so a page cannot send text elsewhere.
    'web.search': async ({ query }) => {
      const { searchWeb } = await import('../lookup/web-search');
      return searchWeb(query, await readSettings(), { fetch });
    },
  } satisfies Partial<Handlers>;

  async function close(): Promise<void> {
    isClosing = true;
    stopBackups();
    holdBackground();
    await Promise.all([
      Promise.allSettled([search.close(), backups.stop(), exporter.stop(), stopJobs()])
        .then(() => Promise.allSettled([mirror.finish(() => notebook.ask('compact'))]))
        .then(() => notebook.close()),
      lookup.close(),
    ]);
  }
  return {
    folder,
    calls,
    exportFiles,
    startImport: imports.start,
    setMirror: mirror.set,
    close,
    finishSaving: (timeoutMs: number) => notebook.drain(timeoutMs),
  };
}

export type Services = ReturnType<typeof startServices>;
