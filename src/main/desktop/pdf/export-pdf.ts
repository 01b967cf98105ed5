import { rename, rm, writeFile } from 'node:fs/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import type { CallParams } from '../../../shared/api/calls';
import type { PdfReport } from '../../../shared/api/desktop';
import { GlossError, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { PAGE_MARGIN, pageLayout, type PaperName } from '../../../shared/settings/paper';
import type { Press } from './press';

/** In inches. Lines and pictures are not cut in two, so a page can end early and push its last lines over. */
const ALLOWANCES = [0.1, 1, 4, 12];

async function printPages(press: Press, paper: PaperName, textHeight: number, allowances = ALLOWANCES) {
  const [allowance = 0, ...larger] = allowances;
  const { count, ...pageSize } = pageLayout(paper, textHeight + allowance);
  const bytes = await press.print({
    pageSize,
    margins: { top: PAGE_MARGIN, bottom: PAGE_MARGIN, left: PAGE_MARGIN, right: PAGE_MARGIN },
    printBackground: true,
    generateTaggedPDF: true,
    generateDocumentOutline: true,
  });
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  const hasSpilled = count !== undefined && pdf.getPageCount() > count && larger.length > 0;
  const printed: { bytes: Uint8Array; pdf: PDFDocument } = hasSpilled
    ? await printPages(press, paper, textHeight, larger)
    : { bytes, pdf };
  return printed;
}

/** A file that was there stays whole until the new one is. */
async function save(path: string, bytes: Uint8Array): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  try {
    await writeFile(partial, bytes);
    await rename(partial, path);
  } catch (error) {
    await Promise.allSettled([rm(partial)]);
    throw new GlossError('failed', messages.pdf.unwritable(path, messageOf(error)), { cause: error });
  }
}

interface Job extends CallParams<'pdf.export'> {
  path: string;
  signal: AbortSignal;
  onProgress(done: number): void;
}

/** Prints each note by itself, and merges the PDFs. Of several, one that cannot be drawn is named and the rest go on. */
export async function exportPdf(press: Press, job: Job): Promise<PdfReport | null> {
  const { noteIds, paper, path, signal } = job;
  const bound = await PDFDocument.create({ updateMetadata: false });
  bound.setTitle(job.name);
  const warnings: string[] = [];
  // A single note's PDF is not merged, since merging would lose its accessibility tags and outline.
  let lone: Uint8Array | undefined;
  for (const [index, noteId] of noteIds.entries()) {
    job.onProgress(index);
    const drawn = await press.draw(noteId, paper);
    if ('problem' in drawn) {
      if (warnings.length === noteIds.length - 1) throw new GlossError('failed', drawn.problem);
      warnings.push(messages.pdf.noteFailed(index + 1, drawn.problem));
    } else {
      const { bytes, pdf } = await printPages(press, paper, drawn.height);
      if (noteIds.length === 1) lone = bytes;
      else for (const page of await bound.copyPages(pdf, pdf.getPageIndices())) bound.addPage(page);
    }
    if (signal.aborted) return null;
  }
  job.onProgress(noteIds.length);
  await save(path, lone ?? (await bound.save()));
  return { path, exported: noteIds.length - warnings.length, warnings };
}
