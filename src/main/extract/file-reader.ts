import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { imageMeta } from 'image-meta';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Reading, ReadingJob } from '../../core/notebook/attachment-texts';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { attachmentPath } from '../platform/attachment-files';
import { languagePath, listLanguages } from './languages';
import type { Ocr } from './ocr';

const MAX_READ_MEGABYTES = 200;
const MAX_MEGAPIXELS = 50;
/** After this long, the pages read so far are stored, and a restart goes on from there. */
const STRETCH_MS = 2_000;
/** A scanner may stamp a page with its number or its own name. */
const FEW_LETTERS = 40;

const pictureOpening = /^(?:\x89PNG|\xff\xd8\xff|GIF8|BM.{4}\0{4}|RIFF.{4}WEBP|II\*\0|MM\0\*)/s;

const ended = (state: Reading['state']): Reading => ({ state, text: '', pagesRead: 0, isRecognised: false });

function openingOf(path: string): string {
  const [file, bytes] = [openSync(path, 'r'), Buffer.alloc(1_024)];
  try {
    return bytes.toString('latin1', 0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

/**
 * Reads the text within stored files. An error that it throws is a fault of the reader, and does not mean that the
 * file is damaged.
 */
export class FileReader {
  private ocr: { codes: string; engine: Ocr } | undefined;
  private pdf: { hash: string; document: PDFDocumentProxy } | undefined;

  constructor(private readonly folder: string) {}

  async read(job: ReadingJob): Promise<Reading> {
    const path = attachmentPath(this.folder, `attachment:${job.hash}`);
    if (!path) return ended('damaged');
    const opening = openingOf(path);
    const isPicture = pictureOpening.test(opening);
    if (!isPicture && !/%PDF-\d/.test(opening)) return ended('unknown');
    if (statSync(path).size > MAX_READ_MEGABYTES * 2 ** 20) return ended('too-large');
    const pdfs = isPicture ? undefined : await import('./pdf');
    try {
      return await (pdfs ? this.readPdf(pdfs, path, job) : this.readPicture(readFileSync(path)));
    } catch (error) {
      if (error instanceof GlossError) throw error;
      // A decoder that has failed may have left the engine's memory in any state.
      if (error instanceof WebAssembly.RuntimeError) this.ocr = undefined;
      await pdfs?.checkEngine();
      return ended(pdfs?.needsPassword(error) ? 'encrypted' : 'damaged');
    }
  }

  private async engine(): Promise<Ocr> {
    const codes = listLanguages(this.folder).map(({ code }) => code);
    if (this.ocr?.codes === codes.join()) return this.ocr.engine;
    try {
      const { Ocr } = await import('./ocr');
      const engine = await Ocr.start(new Map(codes.map((code) => [code, languagePath(this.folder, code)])));
      if (!engine) throw new Error(messages.transfer.notALanguage(codes.join(', ')));
      return (this.ocr = { codes: codes.join(), engine }).engine;
    } catch (error) {
      throw new GlossError('failed', messageOf(error), { cause: error });
    }
  }

  private async readPicture(bytes: Buffer): Promise<Reading> {
    const { width, height, orientation } = imageMeta(bytes);
    if (width * height > MAX_MEGAPIXELS * 1e6) return ended('too-large');
    const text = (await this.engine()).recognise(bytes, orientation);
    return text === undefined ? ended('damaged') : { ...ended('done'), text, isRecognised: true };
  }

  private async readPdf(
    { openPdf, textOn, scansOn }: typeof import('./pdf'),
    path: string,
    job: ReadingJob,
  ): Promise<Reading> {
    if (this.pdf?.hash !== job.hash) {
      await this.pdf?.document.loadingTask.destroy();
      this.pdf = undefined;
      this.pdf = { hash: job.hash, document: await openPdf(readFileSync(path), MAX_MEGAPIXELS * 1e6) };
    }
    const { document } = this.pdf;
    const deadline = performance.now() + STRETCH_MS;
    const parts: string[] = [];
    let { pagesRead } = job;
    let isRecognised = false;
    while (pagesRead < document.numPages && performance.now() < deadline) {
      try {
        const page = await document.getPage(pagesRead + 1);
        const text = await textOn(page);
        parts.push(text);
        for await (const { picture, orientation } of text.length < FEW_LETTERS ? scansOn(page) : []) {
          parts.push((await this.engine()).recognise(picture, orientation) ?? '');
          isRecognised = true;
        }
        page.cleanup();
      } catch (error) {
        // The pages read so far are stored. The next batch starts with this page, and reports its failure.
        if (pagesRead === job.pagesRead) throw error;
        break;
      }
      pagesRead++;
    }
    const state = pagesRead < document.numPages ? 'pending' : 'done';
    return { state, text: parts.filter(Boolean).join('\n\n'), pagesRead, isRecognised };
  }
}
