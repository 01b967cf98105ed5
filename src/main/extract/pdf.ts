import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  getDocument,
  PasswordException,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
// This registers itself, and PDF.js then parses in this thread.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { bundledFile } from '../platform/paths';

export { scansOn } from './pdf-scans';

/** Gives PDF.js its character maps and picture decoders. It needs no font, since nothing is drawn. */
class BundledData {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    const within = kind === 'cMapUrl' ? 'cmaps' : 'wasm';
    return new Uint8Array(await readFile(bundledFile(`extract/${within}/${basename(filename)}`)));
  }
}

export const needsPassword = (error: unknown) => error instanceof PasswordException;

/** PDF.js's build for older runtimes needs `Promise.withResolvers`, but does not supply it. */
function supplyWithResolvers(): void {
  (Promise as { withResolvers?: unknown }).withResolvers ??= () => {
    const parts = {};
    const promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
    return { ...parts, promise };
  };
}

const BLANK_PDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Count 1/Kids[3 0 R]>> endobj
3 0 obj <</Type/Page/Parent 2 0 R>> endobj
trailer <</Root 1 0 R>>`;

/** Throws if PDF.js cannot work here at all, which must not get every file marked as damaged. */
export async function checkEngine(): Promise<void> {
  const document = await openPdf(Buffer.alloc(BLANK_PDF.length, BLANK_PDF), 1);
  await textOn(await document.getPage(1));
  await document.loadingTask.destroy();
}

export async function openPdf(bytes: Buffer, maxImageSize: number): Promise<PDFDocumentProxy> {
  supplyWithResolvers();
  const task = getDocument({
    data: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
    BinaryDataFactory: BundledData,
    maxImageSize,
    verbosity: 0,
    useWorkerFetch: false,
    useSystemFonts: false,
    disableFontFace: true,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
  });
  try {
    return await task.promise;
  } catch (error) {
    await task.destroy();
    throw error;
  }
}

export async function textOn(page: PDFPageProxy): Promise<string> {
  const { items } = await page.getTextContent();
  return items
    .map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : ''))
    .join('')
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, '')
    .trim();
}
