import type { PrintToPDFOptions } from 'electron';
import type { CallParams } from '../../../shared/api/calls';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import type { PaperName } from '../../../shared/settings/paper';
import type { AppWindow } from '../windows/app-window';

type Drawn = CallParams<'pdf.reportDrawn'>;

/** A window that is never shown, which draws one note at a time and prints it. */
export class Press {
  private onDrawn: ((drawn: Drawn) => void) | undefined;
  private readonly stopped: Promise<never>;

  constructor(readonly window: AppWindow) {
    this.stopped = new Promise((_resolve, reject) => {
      const stop = () => reject(new GlossError('failed', messages.pdf.stopped));
      window.native.once('closed', stop).webContents.once('render-process-gone', stop);
    });
    // It also stops when its work is done, and then nobody is waiting.
    void Promise.allSettled([this.stopped]);
  }

  draw(noteId: string, paper: PaperName): Promise<Drawn> {
    const drawn = new Promise<Drawn>((resolve) => (this.onDrawn = resolve));
    this.window.sendWhenReady({ type: 'pdf.draw', noteId, paper });
    return Promise.race([drawn, this.stopped]);
  }

  hasDrawn(drawn: Drawn): void {
    this.onDrawn?.(drawn);
  }

  print(options: PrintToPDFOptions): Promise<Uint8Array> {
    return Promise.race([this.window.native.webContents.printToPDF(options), this.stopped]);
  }
}
