import type { Handlers } from '../../../shared/api/calls';
import { chooseSavePath } from '../system/file-dialogs';
import type { AppWindow } from '../windows/app-window';
import type { Windows } from '../windows/windows';
import { Press } from './press';

const jobs = new Set<{ asker: AppWindow; press: Press; controller: AbortController }>();

export function pdfCalls(window: AppWindow, windows: Windows) {
  return {
    'pdf.export': async (params) => {
      const path = await chooseSavePath(window.native, `${params.name}.pdf`);
      if (!path) return null;
      const onProgress = (done: number) => window.send({ type: 'pdf.progress', done });
      const job = {
        asker: window,
        press: new Press(windows.create('paper')),
        controller: new AbortController(),
      };
      jobs.add(job);
      // This also ends a wait for a page that never comes.
      job.controller.signal.addEventListener('abort', () => job.press.window.native.destroy());
      try {
        const { exportPdf } = await import('./export-pdf');
        return await exportPdf(job.press, { ...params, path, signal: job.controller.signal, onProgress });
      } catch (error) {
        if (job.controller.signal.aborted) return null;
        throw error;
      } finally {
        jobs.delete(job);
        if (!job.press.window.native.isDestroyed()) job.press.window.native.destroy();
      }
    },
    'pdf.cancel': () => jobs.forEach(({ asker, controller }) => asker === window && controller.abort()),
    'pdf.reportDrawn': (drawn) =>
      jobs.forEach(({ press }) => press.window === window && press.hasDrawn(drawn)),
  } satisfies Partial<Handlers>;
}
